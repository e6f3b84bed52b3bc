package org.fedevs.palladio.internal.architecture;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fedevs.error.BadInputException;
import org.fedevs.error.Problem;
import org.fedevs.palladio.extension.Element;

/** Gathers the mistakes in a model, so that all are reported at once, and each only once. */
public final class Problems {
  private static final int MOST_REPORTED = 50;

  private final Set<Problem> found = new LinkedHashSet<>();

  /** Notes a mistake. */
  public void add(Problem problem) {
    found.add(problem);
  }

  /** Runs a part of the preparation, and notes its refusal. */
  public void collect(Runnable part) {
    try {
      part.run();
    } catch (BadInputException refused) {
      found.addAll(refused.problems());
    }
  }

  /** Refuses whatever a feature contains. */
  public void refuseAll(Element owner, String feature, String cause) {
    owner.children(feature).forEach(child -> add(child.problem(cause)));
  }

  /** Throws what was found, if anything. */
  public void throwIfAny() {
    if (!found.isEmpty()) {
      List<Problem> reported = new ArrayList<>(found.stream().limit(MOST_REPORTED).toList());
      if (found.size() > MOST_REPORTED) {
        reported.add(new Problem("", "and " + (found.size() - MOST_REPORTED) + " more problems"));
      }
      throw new BadInputException(reported);
    }
  }
}
