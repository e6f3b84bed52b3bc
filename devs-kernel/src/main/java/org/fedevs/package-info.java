/** The entry point: {@link org.fedevs.Simulation} runs a model, to its end or step by step. */
@NullMarked
package org.fedevs;

import org.jspecify.annotations.NullMarked;
