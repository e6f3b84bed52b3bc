package org.fedevs.bench.internal.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fedevs.bench.internal.result.Environment;

/** Finds out what a run is made on. */
final class Machine {
  private static final String UNKNOWN = "unknown";

  /** Agents and recordings would fight over their port or file if every fork had them. */
  private static final Pattern NOT_FOR_FORKS =
      Pattern.compile(
          "-(agentlib|agentpath|javaagent|Xrunjdwp|XX:ArchiveClassesAtExit|XX:StartFlightRecording"
              + "|Dfedevs\\.terminal).*");

  private Machine() {}

  /** The forks get this JVM's flags, so they measure what {@code fedevs run} would do. */
  static List<String> forkFlags(List<String> extraFlags) {
    List<String> flags = new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
    flags.removeIf(NOT_FOR_FORKS.asMatchPredicate());
    flags.addAll(extraFlags);
    return flags;
  }

  static Environment describe(List<String> extraFlags) {
    List<String> flags = forkFlags(extraFlags);
    // Where the launcher keeps its class-data archive says nothing about the run.
    flags.removeIf(flag -> flag.startsWith("-XX:SharedArchiveFile="));
    return new Environment(
        Objects.requireNonNullElse(Machine.class.getPackage().getImplementationVersion(), UNKNOWN),
        output("git", "describe", "--always", "--abbrev=12", "--exclude=*", "--dirty")
            .orElse(UNKNOWN),
        System.getProperty("java.vm.name") + " " + Runtime.version(),
        flags,
        System.getProperty("os.name") + " " + System.getProperty("os.arch"),
        processor(),
        Runtime.getRuntime().availableProcessors(),
        ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
            ? system.getTotalMemorySize()
            : 0);
  }

  private static String processor() {
    Optional<String> name;
    try {
      name =
          Files.readAllLines(Path.of("/proc/cpuinfo")).stream()
              .filter(line -> line.startsWith("model name"))
              .map(line -> line.substring(line.indexOf(':') + 1).strip())
              .findFirst();
    } catch (IOException notLinux) {
      name =
          Optional.ofNullable(System.getenv("PROCESSOR_IDENTIFIER"))
              .or(() -> output("sysctl", "-n", "machdep.cpu.brand_string"));
    }
    return name.orElse(UNKNOWN);
  }

  /** What a command prints; empty if it is not installed or fails. */
  private static Optional<String> output(String... command) {
    try {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
      String text = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      return process.waitFor() == 0 && !text.isEmpty() ? Optional.of(text) : Optional.empty();
    } catch (IOException notInstalled) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }
}
