package org.fedevs.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fedevs.error.BadInputException;
import org.fedevs.federation.FederationOptions;
import org.fedevs.recording.Recording;
import picocli.CommandLine.Option;

/** Records the boundaries of federates. Each file is written by the process of its federate. */
final class RecordFlag implements RunHook {
  @Option(
      names = "--record",
      paramLabel = "NAME=FILE",
      description = "Write all that crosses a federate's boundary as JSON lines.")
  List<String> assignments = new ArrayList<>();

  @Override
  public void prepare(Job job) {
    if (!assignments.isEmpty()) {
      job.requireSingleRun("--record");
      job.federate();
      job.federationOptions = addTo(job.federationOptions);
    }
  }

  FederationOptions addTo(FederationOptions given) {
    FederationOptions options = given;
    Set<Object> taken = new HashSet<>();
    for (String assignment : assignments) {
      String[] parts = assignment.split("=", 2);
      if (parts.length < 2 || parts[1].isEmpty()) {
        throw new BadInputException(
            "--record", "name the federate and the file, as in federate1=run.jsonl");
      }
      Path file = Path.of(parts[1]);
      if (!taken.add(parts[0]) || !taken.add(file.toAbsolutePath().normalize())) {
        throw new BadInputException("--record", "each federate needs one file of its own");
      }
      options = new Recording(file).record(parts[0], options);
    }
    return options;
  }

  /** Refuses to record any federate but the one that joins here. */
  void requireOnly(String federate) {
    if (!assignments.stream().allMatch(assignment -> assignment.startsWith(federate + "="))) {
      throw new BadInputException("--record", "only " + federate + "=FILE can be recorded here");
    }
  }
}
