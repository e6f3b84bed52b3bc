/** How a model is to be run, and what comes of it. */
@NullMarked
package org.fedevs.run;

import org.jspecify.annotations.NullMarked;
