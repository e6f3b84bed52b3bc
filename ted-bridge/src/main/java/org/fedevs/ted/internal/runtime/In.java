package org.fedevs.ted.internal.runtime;

import org.jspecify.annotations.Nullable;

/** A channel that processes can wait on. */
public sealed interface In<T> permits Channel {
  /** The position in an array of channels; 0 for a channel that is in none. */
  int index();

  /** The number of events that no process has taken yet. */
  int queued();

  /** Takes the oldest queued event without waiting; null if there is none. */
  @Nullable T poll();
}
