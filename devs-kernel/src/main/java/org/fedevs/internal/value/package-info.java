/** Turns the values on ports into bytes: a wire form for federates, a canonical one for digests. */
@NullMarked
package org.fedevs.internal.value;

import org.jspecify.annotations.NullMarked;
