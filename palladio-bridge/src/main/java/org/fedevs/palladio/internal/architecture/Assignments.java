package org.fedevs.palladio.internal.architecture;

import java.util.ArrayList;
import java.util.List;
import org.fedevs.palladio.expression.Expression;
import org.fedevs.palladio.expression.Variables;
import org.fedevs.palladio.extension.Element;
import org.fedevs.random.RandomStream;

/** A list of variable usages, such as a call's inputs. */
public final class Assignments {
  private final Assignment[] assignments;

  private record Assignment(String name, Expression expression, boolean inner) {}

  /** The usages that a feature of an element contains. */
  public Assignments(Element owner, String feature) {
    List<Assignment> found = new ArrayList<>();
    for (Element usage : owner.children(feature)) {
      for (Element characterisation : usage.children("variableCharacterisation_VariableUsage")) {
        String name =
            name(usage) + "." + characterisation.attribute("type").orElse("STRUCTURE").strip();
        // Interned like the names in expressions, so that a look-up compares references.
        found.add(
            new Assignment(
                name.intern(),
                characterisation.expression("specification_VariableCharacterisation"),
                name.contains(".INNER.")));
      }
    }
    assignments = found.toArray(Assignment[]::new);
  }

  private static String name(Element usage) {
    List<String> parts = new ArrayList<>();
    List<Element> level = List.of(usage.child("namedReference__VariableUsage"));
    for (; !level.isEmpty(); level = level.get(0).children("innerReference_NamespaceReference")) {
      parts.add(level.get(0).attribute("referenceName").orElse("").strip());
    }
    return String.join(".", parts);
  }

  /** Whether there is nothing to assign. */
  public boolean isEmpty() {
    return assignments.length == 0;
  }

  /** Evaluates in {@code scope}, and returns {@code target} with the values set. */
  public Variables apply(Variables scope, Variables target, RandomStream random) {
    Variables result = target;
    for (Assignment each : assignments) {
      result =
          each.inner
              ? result.withDeferred(each.name, each.expression, scope)
              : result.with(each.name, each.expression.evaluate(scope, random));
    }
    return result;
  }
}
