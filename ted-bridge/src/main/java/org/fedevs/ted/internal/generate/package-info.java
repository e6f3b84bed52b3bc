/**
 * Writes a checked program as one Java class, compiles it, and leads javac's errors back to TeD
 * source.
 */
@NullMarked
package org.fedevs.ted.internal.generate;

import org.jspecify.annotations.NullMarked;
