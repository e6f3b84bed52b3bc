import org.fedevs.legacy.TimeStepped;
import org.fedevs.model.Input;
import org.fedevs.model.Output;

final class Room extends TimeStepped {
  private final ThermalSolver solver = new ThermalSolver();
  final Input<Boolean> heater = inlet("heater", Boolean.class, solver::setHeater);
  final Output<Double> temperature = output("temperature", Double.class);

  Room() {
    super(0.05);
  }

  @Override
  protected void step(double time, double stepSize) {
    solver.integrate(stepSize);
  }

  @Override
  protected void sendOutputs() {
    temperature.send(solver.temperature());
  }
}
