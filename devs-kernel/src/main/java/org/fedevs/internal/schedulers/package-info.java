/** Makes the engine that a run's options ask for. */
@NullMarked
package org.fedevs.internal.schedulers;

import org.jspecify.annotations.NullMarked;
