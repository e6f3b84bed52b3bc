/**
 * The TCP ring written directly as atomics, which is the measure for the speed of TeD. It has the
 * same paths, and so the same random streams and results, as {@code tcp-ring.ted}.
 */
@NullMarked
package org.fedevs.bench.internal.ring;

import org.jspecify.annotations.NullMarked;
