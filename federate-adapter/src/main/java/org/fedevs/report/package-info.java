/** Pictures of models and federations, and the page that reports a run. */
@NullMarked
package org.fedevs.report;

import org.jspecify.annotations.NullMarked;
