/** Port types that a federation file declares, and their values as JSON. */
@NullMarked
package org.fedevs.legacy.internal.types;

import org.jspecify.annotations.NullMarked;
