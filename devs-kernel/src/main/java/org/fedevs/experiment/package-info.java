/** Experiments: independent replications over the cores, sweeps and confidence intervals. */
@NullMarked
package org.fedevs.experiment;

import org.jspecify.annotations.NullMarked;
