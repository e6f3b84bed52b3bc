/** Plots that a model offers as data, for a run's report to draw. */
@NullMarked
package org.fedevs.chart;

import org.jspecify.annotations.NullMarked;
