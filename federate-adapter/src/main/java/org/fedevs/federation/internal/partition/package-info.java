/** Decides which federate runs which atomic, and what that split demands of the federates. */
@NullMarked
package org.fedevs.federation.internal.partition;

import org.jspecify.annotations.NullMarked;
