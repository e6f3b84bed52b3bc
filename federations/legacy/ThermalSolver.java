/** Stands for code that cannot be changed: a heated room, solved by Euler's method. */
final class ThermalSolver {
  private static final double OUTSIDE = 5;
  private static final double HEATER_LIFT = 25;
  private static final double TIME_CONSTANT = 30;

  private double temperature = 20;
  private boolean heater;

  void setHeater(boolean on) {
    heater = on;
  }

  void integrate(double minutes) {
    temperature += minutes * (OUTSIDE + (heater ? HEATER_LIFT : 0) - temperature) / TIME_CONSTANT;
  }

  double temperature() {
    return temperature;
  }
}
