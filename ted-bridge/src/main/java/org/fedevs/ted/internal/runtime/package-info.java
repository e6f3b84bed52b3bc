/**
 * What generated code runs on: entities, channels and the scheduling of processes within one
 * atomic. Members whose names start with a dollar sign are for generated code, since TeD source
 * cannot spell them.
 */
@NullMarked
package org.fedevs.ted.internal.runtime;

import org.jspecify.annotations.NullMarked;
