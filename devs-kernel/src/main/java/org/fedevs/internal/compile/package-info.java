/** Compiles Java source in memory, for models in {@code .java} files and for generated code. */
@NullMarked
package org.fedevs.internal.compile;

import org.jspecify.annotations.NullMarked;
