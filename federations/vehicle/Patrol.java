import org.fedevs.model.Atomic;
import org.fedevs.model.Coupled;
import org.fedevs.model.Input;
import org.fedevs.model.Output;

/** One vehicle. Its ports are bound where they are, so nothing is coupled. */
final class Patrol extends Coupled {
  Patrol() {
    add("vehicle", new Vehicle());
  }
}

record Position(double x, double y, double z) {}

enum Damage {
  NO_DAMAGE,
  SLIGHT_DAMAGE,
  MODERATE_DAMAGE,
  DESTROYED
}

record State(String instanceName, Position position, Damage damage) {}

record Fire(String target, int rounds) {}

/** Drives along x and reports each second. Each round that hits costs a third of its speed. */
final class Vehicle extends Atomic {
  private static final double TOP_SPEED = 15;
  private static final int FATAL_HITS = 3;

  final Input<Fire> fire = input("fire", Fire.class, this::takeFire);
  final Output<State> state = output("state", State.class);
  private double x;
  private int hits;

  Vehicle() {
    result("distance", () -> x + speed() * elapsed());
    result("hits", () -> hits);
  }

  @Override
  protected void initialize() {
    holdFor(0);
  }

  private void takeFire(Fire shot) {
    x += speed() * elapsed();
    if (shot.target().equals(name())) {
      hits = Math.min(FATAL_HITS, hits + shot.rounds());
      holdFor(0);
    }
  }

  @Override
  protected void output() {
    Position position = new Position(x + speed() * elapsed(), 0, 0);
    state.send(new State(name(), position, Damage.values()[hits]));
  }

  @Override
  protected void internal() {
    x += speed() * elapsed();
    if (hits < FATAL_HITS) {
      holdUntil(Math.floor(now()) + 1);
    }
  }

  private double speed() {
    return TOP_SPEED * (FATAL_HITS - hits) / FATAL_HITS;
  }
}
