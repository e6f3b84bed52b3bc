/** Configuration files and settings: which architecture and which constants each entity gets. */
@NullMarked
package org.fedevs.ted.internal.config;

import org.jspecify.annotations.NullMarked;
