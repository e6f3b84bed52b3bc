/** Judges one run's results against another's. */
@NullMarked
package org.fedevs.bench.internal.compare;

import org.jspecify.annotations.NullMarked;
