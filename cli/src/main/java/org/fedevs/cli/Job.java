package org.fedevs.cli;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.fedevs.error.BadInputException;
import org.fedevs.experiment.Runner;
import org.fedevs.federation.file.Node;
import org.fedevs.model.Coupled;
import org.fedevs.run.RunOptions;
import org.fedevs.source.ModelSource;

/** An opened target and the way in which it is to run. Groups of flags adjust it in turn. */
final class Job implements AutoCloseable {
  /** The root of the federation file, if the target is one. */
  final Optional<Node> file;

  final ClassLoader classes;
  final Map<String, String> settings;

  /** Further keys for the printed report. */
  final Map<String, Object> facts = new LinkedHashMap<>();

  ModelSource source;
  RunOptions options;
  Runner runner = Runner.ALONE;

  /** Whether the command makes this one run and no other. */
  boolean singleRun = true;

  /** Whether several runs may go on at once. */
  boolean concurrent = true;

  private final Deque<Runnable> cleanUps = new ArrayDeque<>();

  Job(
      ModelSource source,
      Map<String, String> settings,
      RunOptions options,
      Optional<Node> file,
      ClassLoader classes) {
    this.source = source;
    this.settings = settings;
    this.options = options;
    this.file = file;
    this.classes = classes;
  }

  Coupled newModel() {
    return source.create(settings);
  }

  /** Refuses a flag that makes sense for one run only. */
  void requireSingleRun(String flag) {
    if (!singleRun) {
      throw new BadInputException(flag, "is for one run; leave out --runs, --sweep and --warmup");
    }
  }

  /** Registers what must be done when the command ends, whether or not it succeeded. */
  void onClose(Runnable cleanUp) {
    cleanUps.push(cleanUp);
  }

  @Override
  public void close() {
    while (!cleanUps.isEmpty()) {
      cleanUps.pop().run();
    }
  }
}
