/** What federates say to each other through an RTI: start-up, batches, windows and lock-step. */
@NullMarked
package org.fedevs.federation.internal.protocol;

import org.jspecify.annotations.NullMarked;
