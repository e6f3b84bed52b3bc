package org.fedevs.bench.internal.result;

import java.util.List;

/**
 * Where and on what a run was made.
 *
 * @param commit of the Git checkout that holds the working folder, with {@code -dirty} if it has
 *     changes; {@code unknown} outside of one
 * @param jvmFlags those of the forks
 */
public record Environment(
    String fedevs,
    String commit,
    String jdk,
    List<String> jvmFlags,
    String os,
    String processor,
    int cores,
    long memoryBytes) {}
