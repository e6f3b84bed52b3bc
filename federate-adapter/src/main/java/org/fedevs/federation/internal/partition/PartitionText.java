package org.fedevs.federation.internal.partition;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.tree.CoupledNode;
import org.fedevs.internal.tree.Node;
import org.fedevs.internal.tree.Nodes;

/** Writes an assignment as the paths that {@link PathRules} reads, with indices as ranges. */
public final class PartitionText {
  /** The format version of partition files. */
  public static final int VERSION = 1;

  private static final int RANGES_PER_PATH = 50;
  private static final Pattern PLAIN = Pattern.compile("[A-Za-z][\\w.\\[\\],/-]*");
  private static final Pattern KEYWORD = Pattern.compile("(?i)null|true|false|yes|no|on|off");

  private record Siblings(int federate, String name) {}

  private PartitionText() {}

  /** By federate: the patterns of the largest components that it has whole. */
  public static List<List<String>> paths(Plan plan, Assignment assignment) {
    List<List<String>> paths = new ArrayList<>();
    assignment.names().forEach(name -> paths.add(new ArrayList<>()));
    int[] coupledOwners = assignment.coupledOwners(plan);
    for (CoupledNode model : plan.coupled()) {
      if (model != plan.root() && coupledOwners[Nodes.number(model)] != Assignment.SPLIT) {
        continue;
      }
      Map<Siblings, List<Integer>> indices = new LinkedHashMap<>();
      for (Node child : Nodes.structure(model).children()) {
        int owner = assignment.owner(child, coupledOwners);
        if (owner >= 0) {
          indices
              .computeIfAbsent(new Siblings(owner, Nodes.baseName(child)), key -> new ArrayList<>())
              .add(Nodes.index(child));
        }
      }
      String prefix = model == plan.root() ? "" : model.path() + ".";
      indices.forEach((key, list) -> addPaths(prefix + key.name, list, paths.get(key.federate)));
    }
    return paths;
  }

  /** A partition file. */
  public static String yaml(Plan plan, Assignment assignment) {
    StringBuilder text = new StringBuilder("version: " + VERSION + "\nfederates:\n");
    List<List<String>> paths = paths(plan, assignment);
    for (int federate = 0; federate < paths.size(); federate++) {
      text.append("  ").append(quoted(assignment.names().get(federate))).append(":\n");
      paths.get(federate).forEach(path -> text.append("    - ").append(quoted(path)).append('\n'));
    }
    return text.toString();
  }

  private static void addPaths(String name, List<Integer> all, List<String> paths) {
    List<Integer> indices = all.stream().filter(index -> index >= 0).sorted().toList();
    if (indices.size() < all.size()) {
      paths.add(name);
    }
    List<String> ranges = new ArrayList<>();
    for (int first = 0; first < indices.size(); ) {
      int step = first + 1 < indices.size() ? indices.get(first + 1) - indices.get(first) : 1;
      int last = first;
      while (last + 1 < indices.size() && indices.get(last + 1) - indices.get(last) == step) {
        last++;
      }
      if (last - first < (step == 1 ? 1 : 2)) {
        ranges.add(indices.get(first++).toString());
      } else {
        ranges.add(indices.get(first) + ".." + indices.get(last) + (step == 1 ? "" : "/" + step));
        first = last + 1;
      }
    }
    for (int first = 0; first < ranges.size(); first += RANGES_PER_PATH) {
      List<String> some = ranges.subList(first, Math.min(first + RANGES_PER_PATH, ranges.size()));
      paths.add(name + "[" + String.join(",", some) + "]");
    }
  }

  private static String quoted(String text) {
    boolean plain = PLAIN.matcher(text).matches() && !KEYWORD.matcher(text).matches();
    return plain ? text : "'" + text.replace("'", "''") + "'";
  }
}
