package org.fedevs.bench.internal.suite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fedevs.bench.internal.baseline.Baseline;
import org.fedevs.internal.io.Suggestions;
import org.fedevs.run.Scheduler;

/** One way to run a case. Its name says all about it. */
public sealed interface Contender {
  /** The name of the default scheduler, whose run the others are checked against. */
  String SPECIALIZED = "specialized";

  /** The name of the {@link Yardstick}. */
  String YARDSTICK = "yardstick";

  /** A scheduler, with no RTI. */
  record Alone(Scheduler scheduler) implements Contender {}

  /** A simulator written for this one workload. */
  record ByHand(Baseline baseline) implements Contender {}

  /**
   * A fixed hand-written loop that does other work. It tells the machine's speed where a model has
   * no baseline, so that the gate also sees a slow-down that all schedulers share.
   */
  record Yardstick() implements Contender {}

  /**
   * A federation on the default scheduler.
   *
   * @param federates how many; 0 for those that the federation file names
   */
  record Federated(boolean portico, int federates, boolean cyclic) implements Contender {
    private static final Pattern NAME =
        Pattern.compile("(embedded|portico)-(?:file|([1-9][0-9]{0,2})(-cyclic)?)");

    /** The federation that a name stands for, if it stands for one. */
    public static Optional<Federated> named(String name) {
      Matcher parts = NAME.matcher(name);
      if (!parts.matches()) {
        return Optional.empty();
      }
      int federates = parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2));
      return Optional.of(
          new Federated(parts.group(1).equals("portico"), federates, parts.group(3) != null));
    }
  }

  /** Whether a name is a scheduler's or a federation's, which any target can have. */
  static boolean isKernel(String name) {
    return scheduler(name).isPresent() || Federated.named(name).isPresent();
  }

  /**
   * The contender of this name for a target.
   *
   * @throws IllegalArgumentException if there is none
   */
  static Contender named(String name, String target) {
    List<String> known = new ArrayList<>();
    Arrays.stream(Scheduler.values()).forEach(scheduler -> known.add(scheduler.toString()));
    for (Baseline baseline : Baseline.of(target)) {
      if (baseline.name().equals(name)) {
        return new ByHand(baseline);
      }
      known.add(baseline.name());
    }
    if (name.equals(YARDSTICK)) {
      return new Yardstick();
    }
    known.addAll(List.of("embedded-2", "embedded-2-cyclic", "portico-2"));
    return scheduler(name)
        .<Contender>map(Alone::new)
        .or(() -> Federated.named(name))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "unknown contender '" + name + "'" + Suggestions.hint(name, known)));
  }

  private static Optional<Scheduler> scheduler(String name) {
    return Arrays.stream(Scheduler.values()).filter(s -> s.toString().equals(name)).findFirst();
  }
}
