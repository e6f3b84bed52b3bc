package org.fedevs.cosim.internal.mapping;

import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fedevs.cosim.internal.fom.ClassKind;
import org.fedevs.cosim.internal.fom.Fom;
import org.fedevs.error.Problem;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.tree.InputNode;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.internal.tree.OutputNode;
import org.fedevs.internal.tree.PortNode;
import org.fedevs.model.Coupled;

/** Chooses the interaction classes of a model that has no bindings. */
public final class PortClasses {
  private final OwnFom fom = new OwnFom("");
  private final Map<String, Type> classes = new HashMap<>();
  private final Consumer<Problem> omissions;

  private PortClasses(Consumer<Problem> omissions) {
    this.omissions = omissions;
  }

  /** A class for each port of the root or, if it has none, for each kind of atomic's output. */
  public static Fom of(Coupled model, Consumer<Problem> omissions) {
    Plan plan = Plan.of(model);
    PortClasses found = new PortClasses(omissions);
    for (Class<? extends PortNode> direction : List.of(InputNode.class, OutputNode.class)) {
      Nodes.members(model, direction).forEach(port -> found.add("", port));
    }
    if (found.classes.isEmpty()) {
      for (int number = 0; number < plan.size(); number++) {
        String owner = Nodes.baseName(plan.atomic(number));
        Nodes.members(plan.atomic(number), OutputNode.class)
            .forEach(port -> found.add(owner, port));
      }
    }
    return found.fom.build();
  }

  private void add(String owner, PortNode port) {
    String wanted =
        (Names.capitalised(owner) + Names.capitalised(port.name()))
            .replaceAll("[^\\p{L}\\p{N}_-]", "_");
    String name = wanted;
    for (int n = 2; !classes.getOrDefault(name, port.type()).equals(port.type()); n++) {
      name = wanted + n;
    }
    try {
      if (classes.put(name, port.type()) == null) {
        fom.add(ClassKind.INTERACTION, name, port.type(), Map.of(), "");
      }
    } catch (MismatchException e) {
      omissions.accept(new Problem(port.path(), "left out, since " + e.getMessage()));
    }
  }
}
