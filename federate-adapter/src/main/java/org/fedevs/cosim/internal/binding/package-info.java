/** The {@code hla} section of a federation file, read and checked against a model and a FOM. */
@NullMarked
package org.fedevs.cosim.internal.binding;

import org.jspecify.annotations.NullMarked;
