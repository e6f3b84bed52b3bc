/** What is to be measured: cases, their contenders and the effort, as a suite file defines them. */
@NullMarked
package org.fedevs.bench.internal.suite;

import org.jspecify.annotations.NullMarked;
