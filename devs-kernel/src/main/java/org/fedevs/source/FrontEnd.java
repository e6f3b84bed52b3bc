package org.fedevs.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Opens one kind of target. Modules register theirs for {@link java.util.ServiceLoader}. */
public interface FrontEnd {
  /**
   * Opens a target, or returns empty if it is of another kind.
   *
   * @param target a name or a path, as the user wrote it
   * @param base the folder against which a relative path resolves
   * @param classes where the user's own classes are found
   * @throws org.fedevs.error.BadInputException if the target is of this kind but has mistakes
   */
  Optional<ModelSource> open(String target, Path base, ClassLoader classes);

  /** The targets that this front end knows by name. */
  default List<String> names() {
    return List.of();
  }
}
