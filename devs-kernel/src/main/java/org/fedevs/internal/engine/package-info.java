/** What all schedulers share, and the two flat ones that run from a plan's tables. */
@NullMarked
package org.fedevs.internal.engine;

import org.jspecify.annotations.NullMarked;
