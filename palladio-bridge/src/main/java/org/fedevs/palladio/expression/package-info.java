/** Palladio's stochastic expressions, and the variables that they read. */
@NullMarked
package org.fedevs.palladio.expression;

import org.jspecify.annotations.NullMarked;
