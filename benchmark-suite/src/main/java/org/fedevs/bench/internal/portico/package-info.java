/** Measures federates that are processes on Portico. {@code ci/bench-portico} runs it. */
@NullMarked
package org.fedevs.bench.internal.portico;

import org.jspecify.annotations.NullMarked;
