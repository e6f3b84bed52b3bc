package org.fedevs.federation.internal.partition;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.tree.CoupledNode;
import org.fedevs.internal.tree.Nodes;

/**
 * What an assignment demands of its federates. Federates that can all affect each other form a
 * stage, and stages are numbered upstream first. Immutable.
 */
public final class Split {
  private final Plan plan;
  private final Assignment assignment;
  private final List<Crossing> crossings;
  private final int[] stages;
  private final int[] firstRanks;
  private final int[] lastRanks;
  private final Optional<String> lockStepCause;

  /** Throws {@link org.fedevs.error.BadInputException} if values cannot cross a cut. */
  public Split(Plan plan, Assignment assignment) {
    this.plan = plan;
    this.assignment = assignment;
    crossings = Crossings.of(plan, assignment);
    int federates = assignment.federates();
    stages =
        new Digraph(
                federates,
                crossings.stream().mapToInt(Crossing::from).toArray(),
                crossings.stream().mapToInt(Crossing::to).toArray())
            .strongComponents();
    firstRanks = new int[federates];
    lastRanks = new int[federates];
    Arrays.fill(firstRanks, Integer.MAX_VALUE);
    for (int rank = 0; rank < plan.size(); rank++) {
      int owner = assignment.owner(plan.select().atomicAt(rank));
      firstRanks[owner] = Math.min(firstRanks[owner], rank);
      lastRanks[owner] = rank;
    }
    lockStepCause = wayBack().or(this::splitTable).or(this::selectAgainstTheFlow);
  }

  /** The model. */
  public Plan plan() {
    return plan;
  }

  /** Who runs which atomic. */
  public Assignment assignment() {
    return assignment;
  }

  /** The quickest crossing of each ordered pair of federates that has one. */
  public List<Crossing> crossings() {
    return crossings;
  }

  /** The quickest crossing of all. */
  public Optional<Crossing> quickest() {
    return crossings.stream().min(Comparator.comparingDouble(Crossing::delay));
  }

  /** The number of stages. */
  public int stages() {
    return Arrays.stream(stages).max().orElse(0) + 1;
  }

  /** A federate's stage. */
  public int stage(int federate) {
    return stages[federate];
  }

  /** The place of a federate's first atomic in Select's order. */
  public int firstRank(int federate) {
    return firstRanks[federate];
  }

  /** Why windows would not be exact; empty if they are. */
  public Optional<String> lockStepCause() {
    return lockStepCause;
  }

  private Optional<String> wayBack() {
    return crossings.stream()
        .filter(crossing -> crossing.delay() == 0)
        .filter(crossing -> stages[crossing.from()] == stages[crossing.to()])
        .min(Comparator.comparing(crossing -> crossing.input() == null))
        .map(
            crossing ->
                "%s without delay, and %s can affect %s in turn%s"
                    .formatted(
                        crossing.cause(),
                        name(crossing.to()),
                        name(crossing.from()),
                        crossing.input() == null ? "; a stopDelay() would lift this" : ""));
  }

  private Optional<String> splitTable() {
    List<CoupledNode> tables = plan.select().tables();
    if (tables.isEmpty()) {
      return Optional.empty();
    }
    int[] owners = assignment.coupledOwners(plan);
    return tables.stream()
        .filter(table -> owners[Nodes.number(table)] == Assignment.SPLIT)
        .findFirst()
        .map(table -> "the Select table of " + table + " spans several federates");
  }

  /** Upstream must be done with an instant before downstream makes an internal transition in it. */
  private Optional<String> selectAgainstTheFlow() {
    if (plan.parallel()) {
      return Optional.empty();
    }
    boolean[] involved = new boolean[stages.length];
    for (Crossing crossing : crossings) {
      if (crossing.delay() == 0 && crossing.input() != null) {
        if (lastRanks[crossing.from()] > firstRanks[crossing.to()]) {
          return Optional.of(
              "%s without delay, but Select ranks %s of %s before %s of %s"
                  .formatted(
                      crossing.cause(),
                      atomicAt(firstRanks[crossing.to()]),
                      name(crossing.to()),
                      atomicAt(lastRanks[crossing.from()]),
                      name(crossing.from())));
        }
        involved[crossing.from()] = true;
        involved[crossing.to()] = true;
      }
    }
    List<Integer> byRank =
        IntStream.range(0, involved.length)
            .filter(federate -> involved[federate])
            .boxed()
            .sorted(Comparator.comparingInt(this::firstRank))
            .toList();
    for (int i = 1; i < byRank.size(); i++) {
      if (lastRanks[byRank.get(i - 1)] > firstRanks[byRank.get(i)]) {
        return Optional.of(
            "Select ranks %s of %s among the atomics of %s, and both have zero-delay cuts"
                .formatted(
                    atomicAt(firstRanks[byRank.get(i)]),
                    name(byRank.get(i)),
                    name(byRank.get(i - 1))));
      }
    }
    return Optional.empty();
  }

  private String atomicAt(int rank) {
    return plan.atomic(plan.select().atomicAt(rank)).path();
  }

  private String name(int federate) {
    return assignment.names().get(federate);
  }
}
