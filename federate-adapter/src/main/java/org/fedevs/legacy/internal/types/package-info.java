/** Port types that a federation file declares. */
@NullMarked
package org.fedevs.legacy.internal.types;

import org.jspecify.annotations.NullMarked;
