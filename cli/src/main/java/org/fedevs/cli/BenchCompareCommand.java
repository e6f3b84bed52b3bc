package org.fedevs.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.fedevs.bench.Gate;
import org.fedevs.bench.Outcome;
import org.fedevs.internal.io.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fedevs bench compare}. */
@Command(
    name = "compare",
    description = "Compare two benchmark runs; exit 1 on a slow-down or a changed digest.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class BenchCompareCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "OLD.json", description = "The results to compare with.")
  Path older;

  @Parameters(index = "1", paramLabel = "NEW.json", description = "The results to judge.")
  Path newer;

  @Option(
      names = "--threshold",
      paramLabel = "SHARE",
      description = "By how much a time may grow (default: the suite's, 0.15).")
  @Nullable Double threshold;

  @Option(
      names = "--suite",
      paramLabel = "FILE",
      description = "Take the threshold from this file.")
  @Nullable Path suite;

  @Option(names = "--markdown", paramLabel = "FILE", description = "Also write it as Markdown.")
  @Nullable Path markdown;

  @Spec CommandSpec spec;

  @Override
  public Integer call() {
    double usual = suite == null ? Gate.defaultThreshold() : Gate.thresholdOf(suite);
    Outcome outcome = Gate.compare(older, newer, threshold == null ? usual : threshold);
    if (markdown != null) {
      OutputFile.write(markdown, outcome.markdown());
    }
    spec.commandLine().getOut().append(outcome.text()).flush();
    return BenchCommand.status(outcome, spec.commandLine().getErr());
  }
}
