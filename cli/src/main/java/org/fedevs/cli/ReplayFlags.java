package org.fedevs.cli;

import java.nio.file.Path;
import org.fedevs.error.BadInputException;
import org.fedevs.recording.Recording;
import org.fedevs.recording.Recording.Replay;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs one side of a recorded boundary in this thread, whatever the file says about federates. */
final class ReplayFlags implements RunHook {
  @Spec(Spec.Target.MIXEE)
  CommandSpec spec;

  @Option(
      names = "--replay",
      paramLabel = "FILE",
      description = "Play a recording in place of its federate.")
  @Nullable Path federate;

  @Option(
      names = "--replay-partners",
      paramLabel = "FILE",
      description = "Run only the recorded federate, and play the recording in place of all else.")
  @Nullable Path partners;

  boolean isGiven() {
    return federate != null || partners != null;
  }

  @Override
  public void prepare(Job job) {
    Path file = federate != null ? federate : partners;
    if (file == null) {
      return;
    }
    String flag = federate != null ? "--replay" : "--replay-partners";
    if ((federate != null && partners != null)
        || spec.commandLine().getParseResult().hasMatchedOption("--record")) {
      throw new BadInputException(
          flag, "give only one of --record, --replay and --replay-partners");
    }
    job.requireSingleRun(flag);
    Recording recording = new Recording(file);
    job.runner =
        (model, options) -> {
          Replay replay =
              federate != null
                  ? recording.replayFederate(model.get(), options)
                  : recording.replayPartners(model.get(), options);
          replay.warnings().forEach(w -> spec.commandLine().getErr().println("warning: " + w));
          return replay.report();
        };
  }
}
