/** The {@code generic} scheduler: the textbook hierarchy, against which the others are checked. */
@NullMarked
package org.fedevs.internal.generic;

import org.jspecify.annotations.NullMarked;
