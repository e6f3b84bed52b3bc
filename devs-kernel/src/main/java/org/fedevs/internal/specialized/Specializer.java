package org.fedevs.internal.specialized;

import java.util.LinkedHashMap;
import java.util.Map;
import org.fedevs.internal.engine.Engine;
import org.fedevs.internal.engine.Share;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.tree.Hooks;
import org.fedevs.run.RunOptions;

/**
 * Makes specialised engines. Models of one shape share a class, so that replications, warm-up runs
 * and like federates reuse compiled code. The classes are hidden ones, which the JVM unloads once
 * they have left the small cache here.
 */
public final class Specializer {
  private static final int CACHED_CLASSES = 64;

  /** In order of last use. */
  private static final Map<String, Class<?>> CLASSES = new LinkedHashMap<>(16, 0.75f, true);

  private Specializer() {}

  /** An engine with code for its share of a plan. */
  public static Engine create(Plan plan, RunOptions options, Share share) {
    Shape shape = new Shape(plan, options, share);
    try {
      return (Engine) classFor(shape).getConstructors()[0].newInstance(plan, options, share, shape);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof RuntimeException refusal) {
        throw refusal;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException("the generated scheduler cannot be loaded", e);
    }
  }

  private static synchronized Class<?> classFor(Shape shape) throws IllegalAccessException {
    String key = shape.key();
    Class<?> known = CLASSES.get(key);
    if (known == null) {
      Generator generator =
          shape.parallel ? new ParallelGenerator(shape) : new ClassicGenerator(shape);
      known = Hooks.lookup().defineHiddenClass(generator.generate(), true).lookupClass();
      CLASSES.put(key, known);
      if (CLASSES.size() > CACHED_CLASSES) {
        CLASSES.remove(CLASSES.keySet().iterator().next());
      }
    }
    return known;
  }
}
