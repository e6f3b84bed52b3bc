import org.fedevs.model.Atomic;
import org.fedevs.model.Output;
import org.fedevs.source.Param;

/** Lets customers in at random. */
final class Door extends Atomic {
  record Settings(@Param(value = "1", above = 0) double meanGap) {}

  record Customer(double arrival) {}

  final Output<Customer> customers = output("customers", Customer.class);
  private final double meanGap;

  Door(Settings settings) {
    meanGap = settings.meanGap();
  }

  @Override
  protected void initialize() {
    internal();
  }

  @Override
  protected void output() {
    customers.send(new Customer(now()));
  }

  @Override
  protected void internal() {
    holdFor(random().exponential(meanGap));
  }
}
