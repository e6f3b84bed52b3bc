/** The bytes of a FOM's data types. Knows nothing of a model's Java types. */
@NullMarked
package org.fedevs.cosim.internal.encoding;

import org.jspecify.annotations.NullMarked;
