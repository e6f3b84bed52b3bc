/** The benchmark harness, and the gate that compares two of its runs. */
@NullMarked
package org.fedevs.bench;

import org.jspecify.annotations.NullMarked;
