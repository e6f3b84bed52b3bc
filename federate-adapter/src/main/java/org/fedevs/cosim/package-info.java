/**
 * Co-simulation: reading FOMs, and running a model in a federation with other people's federates.
 */
@NullMarked
package org.fedevs.cosim;

import org.jspecify.annotations.NullMarked;
