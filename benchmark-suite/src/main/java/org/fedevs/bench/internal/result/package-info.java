/** What a benchmark run found, its statistics, and the file results.json. */
@NullMarked
package org.fedevs.bench.internal.result;

import org.jspecify.annotations.NullMarked;
