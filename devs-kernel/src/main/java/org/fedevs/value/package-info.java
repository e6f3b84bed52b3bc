/** Describing the values that ports carry: their generic types, and their bytes. */
@NullMarked
package org.fedevs.value;

import org.jspecify.annotations.NullMarked;
