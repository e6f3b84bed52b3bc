/** The built-in interpreters, one extension for each group of Palladio elements. */
@NullMarked
package org.fedevs.palladio.internal.interpreters;

import org.jspecify.annotations.NullMarked;
