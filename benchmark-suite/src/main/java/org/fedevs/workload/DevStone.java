package org.fedevs.workload;

import java.util.ArrayList;
import java.util.List;
import org.fedevs.model.Atomic;
import org.fedevs.model.Coupled;
import org.fedevs.model.Formalism;
import org.fedevs.model.Input;
import org.fedevs.model.Output;
import org.fedevs.source.ModelSource;
import org.fedevs.source.Param;

/**
 * The DEVStone benchmark: coupled models nested one inside the next, through which a single seed
 * value spreads. The clock never moves, so it measures routing. The results leave the seed out.
 */
final class DevStone extends Coupled {
  static final ModelSource SOURCE =
      ModelSource.of(
          "devstone",
          "The standard benchmark of routing through nested models (Parallel DEVS)",
          Parameters.class,
          DevStone::new);

  /** How the atomics of a level are wired, from the fewest couplings to the most. */
  enum Family {
    LI,
    HI,
    HO,
    HOmod
  }

  record Parameters(
      @Param(value = "HI", description = "LI, HI, HO or HOmod") Family family,
      @Param(value = "200", min = 1, description = "components in a level") int width,
      @Param(value = "200", min = 1, description = "nested levels") int depth) {}

  private static final Integer VALUE = 0;

  DevStone(Parameters parameters) {
    formalism(Formalism.PARALLEL);
    // From the inside out, so that the depth is not limited by the stack.
    Level outermost = new Level();
    for (int level = 1; level < parameters.depth(); level++) {
      outermost = new Level(parameters.family(), parameters.width() - 1, outermost);
    }
    Seed seed = add("seed", new Seed());
    add("level", outermost);
    couple(seed.out, outermost.in1);
    couple(seed.out, outermost.in2);
    double atomics = outermost.atomics;
    result("atomics", results -> atomics);
  }

  private static final class Level extends Coupled {
    final Input<Integer> in1 = input("in1", Integer.class);
    final Input<Integer> in2 = input("in2", Integer.class);
    final Output<Integer> out1 = output("out1", Integer.class);
    final Output<Integer> out2 = output("out2", Integer.class);

    /** The atomics in this level and in those within it. */
    int atomics;

    /** The innermost level. */
    Level() {
      Stone only = row("stone", 1).get(0);
      couple(in1, only.in);
      couple(only.out, out1);
    }

    Level(Family family, int length, Level child) {
      add("level", child);
      atomics = child.atomics;
      couple(in1, child.in1);
      couple(child.out1, out1);
      switch (family) {
        case LI -> feed(in1, row("stone", length));
        case HI -> feed(in1, chain(length));
        case HO -> wireHo(length, child);
        case HOmod -> wireHoMod(length, child);
      }
    }

    private void wireHo(int length, Level child) {
      List<Stone> chain = chain(length);
      feed(in2, chain);
      chain.forEach(stone -> couple(stone.out, out2));
      couple(in1, child.in2);
    }

    private void wireHoMod(int length, Level child) {
      List<Stone> first = row("row1", length);
      feed(in2, first);
      first.forEach(stone -> couple(stone.out, child.in2));
      List<List<Stone>> triangle = new ArrayList<>();
      for (int row = 0; row < length; row++) {
        List<Stone> stones = row("row" + (row + 2), length - row);
        couple(in2, stones.get(0).in);
        for (int i = 0; i < stones.size(); i++) {
          List<Stone> receivers = row == 0 ? first : triangle.get(row - 1).subList(i + 1, i + 2);
          for (Stone receiver : receivers) {
            couple(stones.get(i).out, receiver.in);
          }
        }
        triangle.add(stones);
      }
    }

    private List<Stone> row(String name, int length) {
      atomics += length;
      return add(name, length, index -> new Stone());
    }

    private List<Stone> chain(int length) {
      List<Stone> chain = row("stone", length);
      for (int i = 1; i < length; i++) {
        couple(chain.get(i - 1).out, chain.get(i).in);
      }
      return chain;
    }

    private void feed(Input<Integer> from, List<Stone> stones) {
      stones.forEach(stone -> couple(from, stone.in));
    }
  }

  /** Sends one value at time 0. */
  private static final class Seed extends Atomic {
    final Output<Integer> out = output("out", Integer.class);

    @Override
    protected void initialize() {
      holdFor(0);
    }

    @Override
    protected void output() {
      out.send(VALUE);
    }
  }

  /** Answers each bag, whatever its size, with one value at once. */
  private static final class Stone extends Atomic {
    private long internals;
    private long externals;
    private long events;
    final Input<Integer> in = input("in", Integer.class, value -> events++);
    final Output<Integer> out = output("out", Integer.class);

    Stone() {
      result("internal", () -> internals);
      result("external", () -> externals);
      result("events", () -> events);
    }

    @Override
    protected void external() {
      externals++;
      holdFor(0);
    }

    @Override
    protected void output() {
      out.send(VALUE);
    }

    @Override
    protected void internal() {
      internals++;
    }
  }
}
