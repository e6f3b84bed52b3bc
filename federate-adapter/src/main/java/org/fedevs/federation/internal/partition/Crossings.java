package org.fedevs.federation.internal.partition;

import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fedevs.error.BadInputException;
import org.fedevs.error.Problem;
import org.fedevs.internal.plan.Hub;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.plan.Routes;
import org.fedevs.internal.plan.Tap;
import org.fedevs.internal.tree.InputNode;
import org.fedevs.internal.tree.Nodes;
import org.jspecify.annotations.Nullable;

/** Finds the quickest {@link Crossing} for each ordered pair of federates. */
final class Crossings implements Routes.EndVisitor {
  private record Entry(Hub hub, int federate) {}

  private final Plan plan;
  private final Assignment assignment;
  private final @Nullable Crossing[][] quickest;
  private final Map<Entry, Double> entered = new HashMap<>();
  private final Set<Type> checkedTypes = new HashSet<>();
  private final List<Problem> problems = new ArrayList<>();
  private int sender;
  private int output;

  private Crossings(Plan plan, Assignment assignment) {
    this.plan = plan;
    this.assignment = assignment;
    quickest = new Crossing[assignment.federates()][assignment.federates()];
  }

  /** The crossings by sender and receiver; refuses values that cannot cross. */
  static List<Crossing> of(Plan plan, Assignment assignment) {
    return assignment.federates() == 1 ? List.of() : new Crossings(plan, assignment).find();
  }

  private List<Crossing> find() {
    for (sender = 0; sender < plan.size(); sender++) {
      int rows = plan.firstOutput(sender + 1) - plan.firstOutput(sender);
      for (output = 0; output < rows; output++) {
        plan.routes().forEachEnd(plan.firstOutput(sender) + output, this);
      }
    }
    if (!problems.isEmpty()) {
      throw new BadInputException(problems);
    }
    // Stops come second, so that where both are as quick the coupling is the one on record.
    double[] stops = new double[quickest.length];
    Arrays.fill(stops, Double.POSITIVE_INFINITY);
    for (sender = 0; sender < plan.size(); sender++) {
      int from = assignment.owner(sender);
      if (plan.mayStop(sender) && plan.stopDelay(sender) < stops[from]) {
        stops[from] = plan.stopDelay(sender);
        for (int to = 0; to < quickest.length; to++) {
          note(to, stops[from], null);
        }
      }
    }
    List<Crossing> found = new ArrayList<>();
    for (@Nullable Crossing[] row : quickest) {
      for (Crossing crossing : row) {
        if (crossing != null) {
          found.add(crossing);
        }
      }
    }
    return found;
  }

  @Override
  public void visit(InputNode end, double leastDelay) {
    if (end instanceof Tap) {
      return;
    }
    int from = assignment.owner(sender);
    int to = assignment.owner(Nodes.number(Nodes.owner(end)));
    note(to, leastDelay, end);
    if (to != from && checkedTypes.add(end.type())) {
      for (String problem : plan.codecs().problems(end.type())) {
        problems.add(
            new Problem(
                end.path(),
                "its values cannot cross from %s to %s: %s"
                    .formatted(assignment.names().get(from), assignment.names().get(to), problem)));
      }
    }
  }

  @Override
  public boolean enters(Hub hub, double leastDelay) {
    Entry entry = new Entry(hub, assignment.owner(sender));
    boolean quicker = leastDelay < entered.getOrDefault(entry, Double.POSITIVE_INFINITY);
    if (quicker) {
      entered.put(entry, leastDelay);
    }
    return quicker;
  }

  private void note(int to, double delay, @Nullable InputNode input) {
    int from = assignment.owner(sender);
    Crossing known = quickest[from][to];
    if (to != from && (known == null || delay < known.delay())) {
      quickest[from][to] = new Crossing(from, to, delay, plan.atomic(sender), output, input);
    }
  }
}
