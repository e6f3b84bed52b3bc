import java.util.List;
import org.fedevs.model.Atomic;
import org.fedevs.model.Counter;
import org.fedevs.model.Coupled;
import org.fedevs.model.Input;
import org.fedevs.model.Output;
import org.fedevs.source.Param;

/**
 * Customers walk to a till chosen at random, and leave if it is busy. Each till is a loss system
 * with one server, so the share that is lost is load / (1 + load): a third by default.
 */
public final class Checkouts extends Coupled {
  public record Settings(
      @Param(value = "4", min = 1, description = "number of tills") int tills,
      @Param(value = "2", above = 0, description = "customers per minute") double rate) {}

  public Checkouts(Settings settings) {
    Door door = add("door", new Door(settings));
    List<Till> tills = add("till", settings.tills(), index -> new Till());
    couple(door.entered, addresses(tills, till -> till.in)).delayAtLeast(0.5);
    result("lostShare", all -> all.get("lost") / (all.get("lost") + all.get("served")));
    defaultUntil(100_000);
  }
}

record Customer(int number) {}

final class Door extends Atomic {
  final Output<Customer> entered = output("entered", Customer.class);
  private final Checkouts.Settings settings;
  private int customers;

  Door(Checkouts.Settings settings) {
    this.settings = settings;
  }

  @Override
  protected void initialize() {
    holdFor(random().exponential(1 / settings.rate()));
  }

  @Override
  protected void output() {
    int till = random().nextInt(settings.tills());
    entered.sendToAfter(till, random().uniform(0.5, 2), new Customer(customers));
  }

  @Override
  protected void internal() {
    customers++;
    holdFor(random().exponential(1 / settings.rate()));
  }
}

final class Till extends Atomic {
  final Input<Customer> in = input("in", Customer.class, this::arrive);
  private final Counter served = counter("served");
  private final Counter lost = counter("lost");

  private void arrive(Customer customer) {
    if (deadline() == Double.POSITIVE_INFINITY) {
      holdFor(1);
    } else {
      lost.increment();
    }
  }

  @Override
  protected void internal() {
    served.increment();
  }
}
