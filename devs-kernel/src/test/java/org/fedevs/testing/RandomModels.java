package org.fedevs.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.fedevs.model.Component;
import org.fedevs.model.Coupled;
import org.fedevs.model.Coupling;
import org.fedevs.model.Formalism;
import org.fedevs.model.Input;
import org.fedevs.model.Output;
import org.fedevs.model.Port;

/**
 * Random hierarchical models, full of ties, zero-time chains, fan-in and fan-out. They use every
 * kind of coupling and Select, and end at time 20. One seed always gives the same model.
 */
public final class RandomModels {
  /** How the children of the root are coupled. */
  public enum Top {
    /** In any way. */
    FREE,

    /** With a delay on every coupling and on every stop. */
    DELAYED,

    /** Only to later children, with Select in order of declaration and no stops. */
    FORWARD
  }

  private RandomModels() {}

  /** A model whose top is coupled in a way that the seed chooses. */
  public static Level of(long seed, Formalism formalism) {
    return of(seed, formalism, Top.values()[Math.floorMod(seed, Top.values().length)]);
  }

  /** A model with the given kind of top. */
  public static Level of(long seed, Formalism formalism, Top top) {
    Level root = new Level(new SplittableRandom(seed), 0, top, top);
    root.makeRoot(formalism);
    return root;
  }

  /** One coupled model of the tree. */
  public static final class Level extends Coupled {
    public final Input<Integer> in = input("in", Integer.class);
    public final Output<Integer> out = output("out", Integer.class);

    /** The ports of this model and of all below it. */
    public final List<Port<Integer>> ports = new ArrayList<>(List.of(in, out));

    private final List<Component> children = new ArrayList<>();
    private final List<List<Input<Integer>>> inputs = new ArrayList<>();
    private final List<List<Output<Integer>>> outputs = new ArrayList<>();
    private final SplittableRandom random;
    private final Top style;

    private Level(SplittableRandom random, int depth, Top style, Top top) {
      this.random = random;
      this.style = style;
      int count = depth == 0 ? 2 + random.nextInt(5) : 1 + random.nextInt(4);
      for (int index = 0; index < count; index++) {
        if (depth < 3 && random.nextInt(3) == 0) {
          Level level = add("level" + index, new Level(random, depth + 1, Top.FREE, top));
          note(level, List.of(level.in), List.of(level.out));
          ports.addAll(level.ports);
        } else {
          addAtomic(add("atomic" + index, atomic(top)));
        }
      }
      for (int sender = 0; sender < count; sender++) {
        coupleFrom(sender);
      }
      for (int left = 1 + random.nextInt(2); left > 0; left--) {
        maybeDelay(couple(in, pick(pick(inputs))), 4);
        maybeDelay(couple(pick(pick(outputs)), out, value -> value + 1), 4);
      }
      chooseSelect();
    }

    private void makeRoot(Formalism formalism) {
      formalism(formalism);
      defaultUntil(20);
    }

    private Noise atomic(Top top) {
      return switch (random.nextInt(40)) {
        case 0 ->
            top == Top.FORWARD
                ? new Noise()
                : new Noise.Stopper(top == Top.DELAYED || random.nextBoolean() ? 1.5 : 0);
        case 1, 2, 3, 4, 5, 6, 7 -> new Noise.Gatherer();
        case 8, 9, 10, 11, 12, 13 -> new Noise.Contrarian();
        default -> new Noise();
      };
    }

    private void addAtomic(Noise atomic) {
      List<Input<Integer>> own = new ArrayList<>(List.of(atomic.left, atomic.right));
      if (atomic instanceof Noise.Gatherer gatherer) {
        own.add(gatherer.bag);
      }
      note(atomic, own, List.of(atomic.first, atomic.second));
      ports.addAll(own);
      ports.addAll(List.of(atomic.first, atomic.second, atomic.timed, atomic.addressed));
    }

    private void note(Component child, List<Input<Integer>> ins, List<Output<Integer>> outs) {
      children.add(child);
      inputs.add(ins);
      outputs.add(outs);
    }

    private void coupleFrom(int sender) {
      int from = style == Top.FORWARD ? sender + 1 : 0;
      if (from == children.size()) {
        return;
      }
      for (int left = random.nextInt(10) == 0 ? 12 : 1 + random.nextInt(3); left > 0; left--) {
        int receiver = random.nextInt(from, children.size());
        Output<Integer> source = pick(outputs.get(sender));
        Input<Integer> target = pick(inputs.get(receiver));
        int factor = random.nextInt(2, 9);
        Coupling coupling =
            random.nextInt(4) == 0
                ? couple(source, target, value -> value * factor)
                : couple(source, target);
        maybeDelay(coupling, receiver == sender || style == Top.DELAYED ? 1 : 4);
      }
      if (children.get(sender) instanceof Noise atomic) {
        coupleSpecialPorts(atomic, sender, from);
      }
    }

    private void coupleSpecialPorts(Noise atomic, int sender, int from) {
      int receiver = random.nextInt(from, children.size());
      double least = receiver == sender || style == Top.DELAYED || random.nextBoolean() ? 0.5 : 0;
      if (random.nextBoolean()) {
        couple(atomic.timed, pick(inputs.get(receiver))).delayAtLeast(least);
      }
      List<Input<Integer>> targets = new ArrayList<>();
      if (random.nextBoolean()) {
        inputs.subList(from, inputs.size()).forEach(own -> targets.add(pick(own)));
        maybeDelay(couple(atomic.addressed, addresses(targets)), style == Top.DELAYED ? 1 : 2);
        if (receiver != sender && random.nextInt(3) == 0) {
          Coupling beside = couple(atomic.addressed, pick(inputs.get(receiver)));
          maybeDelay(beside, style == Top.DELAYED ? 1 : 2);
        }
      }
      atomic.manners = new Noise.Manners(targets.size(), least, random.nextInt(5) > 0);
    }

    private void maybeDelay(Coupling coupling, int oneIn) {
      if (random.nextInt(oneIn) == 0) {
        coupling.delay(pick(List.of(0.5, 1.0, 1.0, 2.0, 0.1, 0.7)));
      }
    }

    private void chooseSelect() {
      int kind = style == Top.FORWARD ? 0 : random.nextInt(style == Top.DELAYED ? 2 : 4);
      if (kind == 1) {
        select(shuffled());
      } else if (kind == 2) {
        int size = Math.min(2, children.size());
        selectTable(List.of(shuffled().subList(0, size), shuffled().subList(0, size), shuffled()));
      }
    }

    private List<Component> shuffled() {
      List<Component> order = new ArrayList<>(children);
      Collections.shuffle(order, new Random(random.nextLong()));
      return order;
    }

    private <T> T pick(List<T> options) {
      return options.get(random.nextInt(options.size()));
    }
  }
}
