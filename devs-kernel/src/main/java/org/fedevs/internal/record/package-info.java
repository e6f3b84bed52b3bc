/**
 * What is kept of a run: digests, traces, counts and results, in a form that federates can merge.
 */
@NullMarked
package org.fedevs.internal.record;

import org.jspecify.annotations.NullMarked;
