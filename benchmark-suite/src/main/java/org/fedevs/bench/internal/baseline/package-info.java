/**
 * Hand-written simulators of single workloads, which the schedulers are measured against. Each
 * draws from the streams that the workload's atomics draw from, and must give the same counts and
 * results. They are as fast as their method allows: never slow one to meet a target.
 */
@NullMarked
package org.fedevs.bench.internal.baseline;

import org.jspecify.annotations.NullMarked;
