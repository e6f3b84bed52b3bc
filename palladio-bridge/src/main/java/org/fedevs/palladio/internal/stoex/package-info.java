/** The grammar of stochastic expressions, and the limits on their size. */
@NullMarked
package org.fedevs.palladio.internal.stoex;

import org.jspecify.annotations.NullMarked;
