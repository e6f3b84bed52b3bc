package org.fedevs.federation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.fedevs.run.RunReport;

/** What a federated run found, and how its federates fared. Immutable. */
public final class FederationReport {
  private final RunReport run;
  private final String rti;
  private final Layout layout;
  private final long rounds;
  private final List<FederateReport> federates;

  FederationReport(
      RunReport run, String rti, Layout layout, long rounds, List<FederateReport> federates) {
    this.run = run;
    this.rti = rti;
    this.layout = layout;
    this.rounds = rounds;
    this.federates = List.copyOf(federates);
  }

  /** The results, counts and digest of the whole model: those of the single run. */
  public RunReport run() {
    return run;
  }

  /** The name of the RTI. */
  public String rti() {
    return rti;
  }

  /** How the model was split. */
  public Layout layout() {
    return layout;
  }

  /** How often the federates exchanged batches. It may depend on the speed of the machines. */
  public long rounds() {
    return rounds;
  }

  /** The number of the model's values that crossed between federates. */
  public long messages() {
    return federates.stream().mapToLong(FederationReport::messages).sum();
  }

  /** Each federate's account, in the layout's order. */
  public List<FederateReport> federates() {
    return federates;
  }

  /** The federate that was busy for longest, and so set the pace. */
  public FederateReport bottleneck() {
    return federates.stream()
        .max(Comparator.comparingDouble(FederateReport::busySeconds))
        .orElseThrow();
  }

  /** A line for each federate and one that names the bottleneck, for people. */
  public String table() {
    int width = federates.stream().mapToInt(each -> each.name().length()).reduce(8, Math::max);
    String name = "%-" + width + "s";
    List<String> lines = new ArrayList<>();
    lines.add(
        format(
            name + "  %8s  %13s  %11s  %8s  %9s  %s",
            "federate",
            "atomics",
            "transitions",
            "sent",
            "busy s",
            "waiting s",
            "mostly for"));
    for (FederateReport each : federates) {
      lines.add(
          format(
              name + "  %,8d  %,13d  %,11d  %8.3f  %9.3f  %s",
              each.name(),
              each.atomics(),
              each.transitions(),
              messages(each),
              each.busySeconds(),
              each.waitingSeconds(),
              each.peers().stream()
                  .max(Comparator.comparingDouble(FederateReport.Peer::waitingSeconds))
                  .map(FederateReport.Peer::name)
                  .orElse("-")));
    }
    FederateReport slowest = bottleneck();
    double all = slowest.busySeconds() + slowest.waitingSeconds();
    lines.add(
        format(
            "bottleneck: %s, busy %.0f%% of the time; %,d rounds (%s) on %s",
            slowest.name(),
            all > 0 ? 100 * slowest.busySeconds() / all : 0,
            rounds,
            layout.synchronization(),
            rti));
    return String.join("\n", lines) + "\n";
  }

  private static long messages(FederateReport federate) {
    return federate.peers().stream().mapToLong(FederateReport.Peer::messages).sum();
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
