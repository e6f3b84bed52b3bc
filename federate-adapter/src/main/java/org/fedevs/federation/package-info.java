/**
 * Runs any coupled model as HLA federates, with the result of the single run. Start at {@link
 * org.fedevs.federation.Federation}.
 */
@NullMarked
package org.fedevs.federation;

import org.jspecify.annotations.NullMarked;
