package org.fedevs.federation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.fedevs.federation.internal.partition.Assignment;
import org.fedevs.federation.internal.partition.Crossing;
import org.fedevs.federation.internal.partition.PartitionText;
import org.fedevs.federation.internal.partition.Split;
import org.fedevs.internal.io.Numbers;
import org.fedevs.internal.plan.Listing;
import org.fedevs.internal.tree.Node;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.model.Component;

/** How one model is split among federates, and how they must keep in step. Immutable. */
public final class Layout {
  /** How federates keep in step. Every kind gives the result of the single run. */
  public enum Synchronization {
    /** There is one federate. */
    ALONE,
    /** Every cut has a delay, and federates run agreed windows of time side by side. */
    WINDOWS,
    /** Nothing leads back over the zero-delay cuts, and downstream runs a window behind. */
    PIPELINE,
    /** Federates settle each instant together, which is slow. */
    LOCK_STEP;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * The quickest way in which one federate can affect another.
   *
   * @param from the sending federate
   * @param to the receiving federate
   * @param lookahead the least delay
   * @param reason the coupling, or the {@code stop()}, that has this delay
   */
  public record Cut(String from, String to, double lookahead, String reason) {}

  private static final int MOST_CUTS_DESCRIBED = 40;

  private final Split split;
  private final Assignment assignment;
  private final int[] coupledOwners;

  Layout(Split split) {
    this.split = split;
    assignment = split.assignment();
    coupledOwners = assignment.coupledOwners(split.plan());
  }

  /** The federates' names. */
  public List<String> federates() {
    return assignment.names();
  }

  /** The federate that runs all of a component of this model; empty if there is no single one. */
  public Optional<String> federateOf(Component component) {
    int owner = assignment.owner((Node) component, coupledOwners);
    return owner < 0 ? Optional.empty() : Optional.of(federates().get(owner));
  }

  /** As {@link #federateOf(Component)}, by path; also empty if there is no such component. */
  public Optional<String> federateOf(String path) {
    return Nodes.find(split.plan().root(), path).flatMap(node -> federateOf((Component) node));
  }

  /** How the federates keep in step. */
  public Synchronization synchronization() {
    if (assignment.federates() == 1) {
      return Synchronization.ALONE;
    } else if (split.lockStepCause().isPresent()) {
      return Synchronization.LOCK_STEP;
    }
    return lookahead() > 0 ? Synchronization.WINDOWS : Synchronization.PIPELINE;
  }

  /** Why the federates keep in step as they do. */
  public String reason() {
    String quickest = split.quickest().map(Crossing::cause).orElse("");
    return switch (synchronization()) {
      case ALONE -> "one federate runs the whole model";
      case LOCK_STEP -> split.lockStepCause().orElseThrow();
      case PIPELINE -> quickest + " without delay, but nothing leads back";
      case WINDOWS ->
          quickest.isEmpty()
              ? "no coupling is cut"
              : "the least delay of a cut is " + Numbers.format(lookahead()) + ": " + quickest;
    };
  }

  /** The least delay of any cut; infinite if nothing is cut. */
  public double lookahead() {
    return split.quickest().map(Crossing::delay).orElse(Double.POSITIVE_INFINITY);
  }

  /** One entry for each ordered pair of federates of which the first can affect the second. */
  public List<Cut> cuts() {
    return split.crossings().stream().map(this::cut).toList();
  }

  /** This choice as a partition, for other trees of the same model. It needs no pilot run. */
  public Partition partition() {
    return Partition.fixed(assignment);
  }

  /** This choice as a partition file, which {@link Partition#read} reads. */
  public String toYaml() {
    return PartitionText.yaml(split.plan(), assignment);
  }

  /** The federates, their synchronisation and each lookahead with its reason, for people. */
  public String describe() {
    List<String> lines = new ArrayList<>();
    boolean slow = synchronization() == Synchronization.LOCK_STEP;
    lines.add(
        "%s, %s%s: %s"
            .formatted(
                counted(assignment.federates(), "federate"),
                synchronization(),
                slow ? " (exact but slow)" : "",
                reason()));
    List<List<String>> paths = PartitionText.paths(split.plan(), assignment);
    for (int federate = 0; federate < paths.size(); federate++) {
      lines.add(
          "  %s, %s: %s"
              .formatted(
                  federates().get(federate),
                  counted(assignment.size(federate), "atomic"),
                  Listing.of(paths.get(federate), Function.identity())));
    }
    List<Crossing> crossings = split.crossings();
    for (Cut cut : crossings.stream().limit(MOST_CUTS_DESCRIBED).map(this::cut).toList()) {
      lines.add(
          "  %s -> %s, lookahead %s: %s"
              .formatted(cut.from, cut.to, Numbers.format(cut.lookahead), cut.reason));
    }
    if (crossings.size() > MOST_CUTS_DESCRIBED) {
      lines.add("  and " + counted(crossings.size() - MOST_CUTS_DESCRIBED, "more cut"));
    }
    return String.join("\n", lines) + "\n";
  }

  private Cut cut(Crossing crossing) {
    return new Cut(
        federates().get(crossing.from()),
        federates().get(crossing.to()),
        crossing.delay(),
        crossing.cause());
  }

  private static String counted(int count, String thing) {
    return count + " " + thing + (count == 1 ? "" : "s");
  }
}
