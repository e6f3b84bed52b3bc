import java.nio.file.Path;
import java.util.Map;
import org.fedevs.model.Coupled;
import org.fedevs.palladio.PalladioModel;
import org.fedevs.palladio.extension.Extension;
import org.fedevs.palladio.extension.Key;
import org.fedevs.palladio.extension.Progress;
import org.fedevs.palladio.extension.Setup;
import org.fedevs.source.Param;

/** The shop with two interpreters from outside: one meters energy, one overrides a default. */
public final class Energy extends Coupled {
  record Parameters(
      @Param(value = "examples/palladio/shop", description = "the Palladio files") Path model,
      @Param(value = "true", description = "never miss the cache") boolean perfectCache) {}

  Energy(Parameters parameters) {
    Extension cache = parameters.perfectCache ? new PerfectCache() : setup -> {};
    add("shop", PalladioModel.of(parameters.model, Map.of(), new EnergyMeter(), cache));
    defaultUntil(2000);
  }

  /** Two servers draw 40 W each when idle, and a core draws 60 W more while it works. */
  static final class EnergyMeter implements Extension {
    private double joules;

    @Override
    public void extend(Setup setup) {
      // After the demand has been worked out, and before it is served.
      setup.interpret(
          "ParametricResourceDemand",
          Setup.CONTEXT - 1,
          demand ->
              step -> {
                joules += 60 * step.get(Key.DEMAND).time();
                return Progress.DONE;
              });
      setup.result("watts", end -> 2 * 40 + joules / end);
    }
  }

  /** Ends the step of the branch called "cache" before the built-in interpreter can miss. */
  static final class PerfectCache implements Extension {
    @Override
    public void extend(Setup setup) {
      setup.interpret(
          "BranchAction",
          branch -> branch.name().equals("cache"),
          Setup.EFFECT + 1,
          branch -> step -> Progress.END);
    }
  }
}
