package org.fedevs.bench.internal.suite;

import java.util.List;

/**
 * All that one benchmark run is to do. The results keep it, so that the run can be repeated.
 *
 * @param jvmFlags for the forks, after the flags of the JVM that starts them
 */
public record Suite(boolean quick, Effort effort, List<String> jvmFlags, List<Case> cases) {}
