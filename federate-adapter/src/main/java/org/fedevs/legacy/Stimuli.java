package org.fedevs.legacy;

import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.fedevs.Simulation;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.tree.InputNode;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.model.Input;
import org.fedevs.random.RandomStream;

/** Made-up input for the conformance check: small positive values, some of them simultaneous. */
final class Stimuli {
  private static final int VALUES_PER_INPUT = 40;
  private static final int DEEPEST = 8;
  private static final Map<Class<?>, Function<RandomStream, Object>> SCALARS =
      Map.of(
          Boolean.class, random -> random.bernoulli(0.5),
          Byte.class, random -> (byte) (1 + random.nextInt(9)),
          Short.class, random -> (short) (1 + random.nextInt(9)),
          Integer.class, random -> 1 + random.nextInt(9),
          Long.class, random -> 1L + random.nextInt(9),
          Float.class, random -> (float) (1 - random.nextDouble()),
          Double.class, random -> 1 - random.nextDouble(),
          String.class, random -> "text" + random.nextInt(9));

  private Stimuli() {}

  /** Feeds the wrappers' uncoupled inputs, and returns those for whose type it has no values. */
  @SuppressWarnings("unchecked") // The values are made from the port's type.
  static List<String> feed(
      Simulation simulation, Plan plan, List<LegacySimulator> wrappers, long seed, double until) {
    Set<InputNode> coupled = new HashSet<>();
    for (int sender = 0; sender < plan.size(); sender++) {
      plan.forEachEnd(sender, (end, delay) -> coupled.add(end));
    }
    List<String> unfed = new ArrayList<>();
    for (LegacySimulator wrapper : wrappers) {
      for (InputNode input : Nodes.members(wrapper, InputNode.class)) {
        RandomStream random = RandomStream.of(seed, input.path());
        try {
          for (int i = 0; i < VALUES_PER_INPUT && !coupled.contains(input); i++) {
            // Half of them fall on round times, to meet each other and the ends of steps.
            double time = i % 2 == 0 ? until * random.nextInt(10) / 10 : random.uniform(0, until);
            simulation.inject(time, (Input<Object>) input, value(input.type(), random, 0));
          }
        } catch (ReflectiveOperationException e) {
          unfed.add(input.path());
        }
      }
    }
    return unfed;
  }

  private static Object value(Type type, RandomStream random, int depth)
      throws ReflectiveOperationException {
    if (type instanceof ParameterizedType list && list.getRawType() == List.class) {
      List<Object> items = new ArrayList<>();
      for (int left = depth < DEEPEST / 2 ? 1 + random.nextInt(3) : 0; left > 0; left--) {
        items.add(value(list.getActualTypeArguments()[0], random, depth + 1));
      }
      return List.copyOf(items);
    } else if (type instanceof Class<?> plain && depth < DEEPEST) {
      Function<RandomStream, Object> scalar =
          SCALARS.get(MethodType.methodType(plain).wrap().returnType());
      if (scalar != null) {
        return scalar.apply(random);
      } else if (plain.isEnum()) {
        return plain.getEnumConstants()[random.nextInt(plain.getEnumConstants().length)];
      } else if (plain.isRecord()) {
        return record(plain, random, depth);
      }
    }
    throw new InstantiationException(type.getTypeName());
  }

  private static Object record(Class<?> type, RandomStream random, int depth)
      throws ReflectiveOperationException {
    RecordComponent[] fields = type.getRecordComponents();
    Object[] values = new Object[fields.length];
    for (int i = 0; i < fields.length; i++) {
      values[i] = value(fields[i].getGenericType(), random, depth + 1);
    }
    Constructor<?> canonical =
        type.getDeclaredConstructor(
            Arrays.stream(fields).map(RecordComponent::getType).toArray(Class<?>[]::new));
    canonical.setAccessible(true);
    return canonical.newInstance(values);
  }
}
