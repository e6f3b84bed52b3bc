/** Event sets, which find the earliest deadline, and the queue of values that are under way. */
@NullMarked
package org.fedevs.internal.events;

import org.jspecify.annotations.NullMarked;
