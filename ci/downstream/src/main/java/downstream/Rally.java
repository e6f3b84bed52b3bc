package downstream;

import org.fedevs.model.Atomic;
import org.fedevs.model.Counter;
import org.fedevs.model.Coupled;
import org.fedevs.model.Input;
import org.fedevs.model.Output;

/** Two players return a ball that flies for one time unit, so it is struck 100 times. */
public final class Rally extends Coupled {
  public Rally() {
    Player left = add("left", new Player(true));
    Player right = add("right", new Player(false));
    couple(left.out, right.in).delay(1);
    couple(right.out, left.in).delay(1);
    defaultUntil(99);
  }

  private static final class Player extends Atomic {
    final Input<String> in = input("in", String.class, ball -> holdFor(0));
    final Output<String> out = output("out", String.class);
    private final Counter strokes = counter("strokes");
    private final boolean serves;

    Player(boolean serves) {
      this.serves = serves;
    }

    @Override
    protected void initialize() {
      if (serves) {
        holdFor(0);
      }
    }

    @Override
    protected void output() {
      out.send("ball");
    }

    @Override
    protected void internal() {
      strokes.increment();
    }
  }
}
