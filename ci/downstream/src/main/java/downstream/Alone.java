package downstream;

import org.fedevs.Simulation;
import org.fedevs.run.RunOptions;
import org.fedevs.run.RunReport;

/** Needs only devs-kernel. */
public final class Alone {
  public static void main(String[] arguments) {
    RunReport report = Simulation.run(new Rally(), RunOptions.defaults());
    System.out.println("strokes " + report.results().get("strokes"));
  }
}
