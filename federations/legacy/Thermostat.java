import org.fedevs.model.Atomic;
import org.fedevs.model.Counter;
import org.fedevs.model.Input;
import org.fedevs.model.Output;
import org.fedevs.model.Tally;

/** Heats from below 19 degrees until above 21. */
final class Thermostat extends Atomic {
  final Input<Double> temperature = input("temperature", Double.class, this::read);
  final Output<Boolean> heater = output("heater", Boolean.class);
  private final Counter switches = counter("switches");
  private final Tally cycle = tally("meanCycle");
  private final Tally meanTemperature = tally("meanTemperature");
  private boolean on;
  private double lastOn = Double.NaN;

  private void read(double degrees) {
    meanTemperature.add(degrees);
    if (on ? degrees > 21 : degrees < 19) {
      on = !on;
      holdFor(0);
    }
  }

  @Override
  protected void output() {
    heater.send(on);
  }

  @Override
  protected void internal() {
    switches.increment();
    if (on) {
      if (!Double.isNaN(lastOn)) {
        cycle.add(now() - lastOn);
      }
      lastOn = now();
    }
  }
}
