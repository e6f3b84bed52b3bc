/** Timed values from a CSV file. */
@NullMarked
package org.fedevs.legacy.internal.feed;

import org.jspecify.annotations.NullMarked;
