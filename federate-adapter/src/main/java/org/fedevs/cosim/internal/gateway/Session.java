package org.fedevs.cosim.internal.gateway;

import java.util.List;
import java.util.function.Function;
import org.fedevs.Simulation;
import org.fedevs.cosim.internal.binding.Bindings;
import org.fedevs.cosim.internal.binding.External;
import org.fedevs.cosim.internal.binding.Settings;
import org.fedevs.cosim.internal.fom.FomWriter;
import org.fedevs.federation.internal.Driver;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.model.Coupled;
import org.fedevs.rti.FomModule;
import org.fedevs.rti.Rti;
import org.fedevs.rti.RtiProvider;
import org.fedevs.run.RunOptions;
import org.fedevs.run.RunReport;

/** One run of one model tree among external federates. */
public final class Session {
  private final Settings settings;
  private final Coupled model;
  private final RunOptions options;
  private final RtiProvider rti;
  private final boolean launch;
  private final Bindings bindings;
  private final Ports ports;
  private volatile Traffic traffic = new Traffic(0, 0, 0);

  /**
   * Checks the bindings. With {@code launch}, the run starts the external federates that it can.
   */
  public Session(
      Settings settings, Coupled model, RunOptions options, RtiProvider rti, boolean launch) {
    this.settings = settings;
    this.model = model;
    this.rti = rti;
    this.launch = launch;
    bindings = Bindings.of(settings, model);
    ports = new Ports(bindings);
    this.options = ports.observing(options);
  }

  /** The options that the model must run with. */
  public RunOptions options() {
    return options;
  }

  /** Runs the whole model on this thread. */
  public RunReport runWhole() {
    double until = options.until().orElse(Nodes.structure(model).defaultUntil());
    try (Simulation simulation = Simulation.start(model, options)) {
      runGateway(new WholeSteps(simulation, until, ports));
      return simulation.report();
    }
  }

  /** The driver for each of a split model's federates, by name. */
  public Function<String, Driver> drivers(List<String> federates) {
    return name ->
        new SplitSteps(ports, federates.indexOf(name), federates.size(), this::runGateway);
  }

  /** What passed the gateway, if it ran in this process. */
  public Traffic traffic() {
    return traffic;
  }

  private void runGateway(Steps steps) {
    String name = settings.federation();
    FomModule fom = new FomModule(name + ".xml", FomWriter.write(bindings.fom(), name));
    List<External> externals = settings.externals();
    boolean first =
        launch && !externals.isEmpty() && externals.stream().allMatch(External::canBeStarted);
    Rti joined = new Entrance(rti, settings, fom).enter(first, steps::stillWaiting);
    traffic =
        new Gateway(joined, settings, bindings, steps)
            .run(launch, options.progress().orElse(share -> {}));
  }

  private record WholeSteps(Simulation simulation, double until, Ports ports) implements Steps {
    @Override
    public double nextEventTime() {
      return simulation.nextEventTime();
    }

    @Override
    public List<Message> advanceTo(double time, List<Message> input) {
      ports.deliver(input, simulation::inject);
      simulation.advanceTo(time);
      return ports.takeOutput();
    }

    @Override
    public boolean stopped() {
      return simulation.stopped();
    }
  }
}
