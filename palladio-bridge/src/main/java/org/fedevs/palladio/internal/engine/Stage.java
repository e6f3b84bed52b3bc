package org.fedevs.palladio.internal.engine;

import java.util.List;
import org.fedevs.palladio.extension.Interpreter;
import org.jspecify.annotations.Nullable;

/** One interpreter's place in a protocol, with the watchers of higher priority. */
final class Stage {
  final Interpreter interpreter;
  final Interpreter[] watchers;
  @Nullable Stage next;

  Stage(Interpreter interpreter, List<Interpreter> watchers) {
    this.interpreter = interpreter;
    this.watchers = watchers.toArray(Interpreter[]::new);
  }
}
