/** Object models: reading every FOM format, merging modules, and writing a normalised copy. */
@NullMarked
package org.fedevs.cosim.internal.fom;

import org.jspecify.annotations.NullMarked;
