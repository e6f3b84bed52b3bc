package org.fedevs.ted.internal.runtime;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entity's place in the model, and the source of its constants. */
public interface Setup {
  /** The position in an array of subentities; 0 for an entity that is in none. */
  int index();

  /** The names from below the root down to here; empty for the root. */
  String path();

  /** The number of entities from here down, this one included, once they are built. */
  int entities();

  /** A path, resolved against the folder of the architecture's source file. */
  Path file(String name);

  /** The way back from generated lines to TeD source. */
  Origins origins();

  /** Whether the configuration, the parent or an ancestor supplies a constant. */
  boolean supplies(String constant);

  /** A supplied constant, as its declared type, for the entity that is being constructed. */
  @Nullable Object value(Entity entity, String constant);

  /** Takes note of a channel, or of the elements of an array of channels. */
  void declare(String name, List<? extends Channel<?>> channels);
}
