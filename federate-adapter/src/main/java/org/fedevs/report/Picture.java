package org.fedevs.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fedevs.error.BadInputException;
import org.fedevs.federation.Layout;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.plan.Tap;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.internal.tree.OutputNode;
import org.fedevs.model.Component;
import org.fedevs.model.Coupled;
import org.jspecify.annotations.Nullable;

/**
 * A picture of a model's components and couplings and, if it is split, of its federates and
 * lookaheads. Arrays are folded, so that a model of any size fits a page. Immutable.
 */
public final class Picture {
  private static final int DEFAULT_DEPTH = 6;
  private static final int DEEPEST = 30;

  private final String title;
  private final Plan plan;
  private final @Nullable Layout layout;
  private final int depth;

  private Picture(String title, Plan plan, @Nullable Layout layout, int depth) {
    this.title = title;
    this.plan = plan;
    this.layout = layout;
    this.depth = depth;
  }

  /**
   * The picture of a model that has not run.
   *
   * @throws BadInputException with all of the model's mistakes
   */
  public static Picture of(String title, Coupled model) {
    List<Tap> outputs =
        Nodes.members(model, OutputNode.class).stream()
            .map(output -> Tap.at(output, (time, value) -> {}))
            .toList();
    return new Picture(title, Plan.of(model, outputs), null, DEFAULT_DEPTH);
  }

  /** Shows how the model is split. The layout may be that of another tree of the same model. */
  public Picture withLayout(Layout layout) {
    return new Picture(title, plan, layout, depth);
  }

  /** Shows at most this many levels of the hierarchy; the default is 6. */
  public Picture withDepth(int levels) {
    if (levels < 1 || levels > DEEPEST) {
      throw new BadInputException("", "the depth must be from 1 to " + DEEPEST);
    }
    return new Picture(title, plan, layout, levels);
  }

  /** An SVG document, which may also stand inside an HTML page. */
  public String toSvg() {
    return DiagramSvg.of(diagram());
  }

  /** A graph in Graphviz's DOT language. */
  public String toDot() {
    return DiagramDot.of(diagram());
  }

  String title() {
    return title;
  }

  private Diagram diagram() {
    List<String> caption = new ArrayList<>();
    String formalism = plan.parallel() ? "Parallel" : "Classic";
    caption.add(
        Words.count(plan.size(), "atomic") + ", " + formalism + " DEVS. +d is a least delay.");
    int[] federateOf = new int[plan.size()];
    if (layout == null) {
      return Diagram.of(title, caption, List.of(), plan, federateOf, depth);
    }
    List<String> federates = layout.federates();
    Map<String, Integer> numbers = new HashMap<>();
    federates.forEach(name -> numbers.put(name, numbers.size()));
    for (int atomic = 0; atomic < plan.size(); atomic++) {
      String owner = layout.federateOf((Component) plan.atomic(atomic)).orElseThrow();
      federateOf[atomic] = Objects.requireNonNull(numbers.get(owner));
    }
    if (federates.size() > 1) {
      caption.add(
          "%d federates, %s, lookahead %s. Dashed couplings cross federates."
              .formatted(
                  federates.size(), layout.synchronization(), Words.number(layout.lookahead())));
    }
    List<String> legend = federates.stream().map(Words::label).toList();
    return Diagram.of(title, caption, legend, plan, federateOf, depth);
  }
}
