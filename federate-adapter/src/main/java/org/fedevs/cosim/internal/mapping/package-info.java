/** Matches a model's Java types with a FOM's data types, and derives each from the other. */
@NullMarked
package org.fedevs.cosim.internal.mapping;

import org.jspecify.annotations.NullMarked;
