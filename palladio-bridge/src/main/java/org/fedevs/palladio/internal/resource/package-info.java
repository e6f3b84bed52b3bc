/** The queues in which users wait: processors, links and semaphores. */
@NullMarked
package org.fedevs.palladio.internal.resource;

import org.jspecify.annotations.NullMarked;
