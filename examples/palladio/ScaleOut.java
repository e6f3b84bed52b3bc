import java.nio.file.Path;
import java.util.Map;
import org.fedevs.model.Atomic;
import org.fedevs.model.Coupled;
import org.fedevs.model.Output;
import org.fedevs.palladio.PalladioModel;
import org.fedevs.palladio.Request;
import org.fedevs.palladio.extension.Architecture;
import org.fedevs.palladio.extension.Extension;
import org.fedevs.palladio.extension.Measurements;
import org.fedevs.palladio.extension.Resource;
import org.fedevs.palladio.extension.Setup;
import org.fedevs.source.Param;

/** A rush overloads the shop's web server, and a rule adds cores until the response recovers. */
public final class ScaleOut extends Coupled {
  record Parameters(
      @Param(value = "examples/palladio/shop", description = "the Palladio files") Path model,
      @Param(value = "8", min = 1, description = "the most cores to rent") int mostCores) {}

  ScaleOut(Parameters parameters) {
    Rush rush = add("rush", new Rush());
    PalladioModel shop =
        add(
            "shop",
            PalladioModel.of(parameters.model, Map.of(), new Autoscaler(parameters.mostCores)));
    couple(rush.visit, shop.start);
    defaultUntil(600);
  }

  /** From time 200 on, 80 more visitors a second: twice the work that one core can do. */
  static final class Rush extends Atomic {
    final Output<Request> visit = output("visit", Request.class);

    @Override
    protected void initialize() {
      holdUntil(200);
    }

    @Override
    protected void output() {
      visit.send(new Request("browse", 0));
    }

    @Override
    protected void internal() {
      holdFor(random().exponential(1.0 / 80));
    }
  }

  static final class Autoscaler implements Extension {
    private final int mostCores;
    private double first = Double.NaN;
    private double worst;
    private double last;
    private int cores;

    Autoscaler(int mostCores) {
      this.mostCores = mostCores;
    }

    @Override
    public void extend(Setup setup) {
      setup.every(20, this::scale);
      setup.result("response.first", end -> first);
      setup.result("response.worst", end -> worst);
      setup.result("response.last", end -> last);
      setup.result("cores", end -> cores);
    }

    private void scale(Measurements period, Architecture system) {
      Resource cpu = system.resource("web.CPU");
      if (period.utilisation("web.CPU") > 0.8 && cpu.replicas() < mostCores) {
        cpu.replicas(cpu.replicas() + 1);
      }
      cores = cpu.replicas();
      last = period.meanResponse("scenario.browse");
      first = Double.isNaN(first) ? last : first;
      worst = Math.max(worst, last);
    }
  }
}
