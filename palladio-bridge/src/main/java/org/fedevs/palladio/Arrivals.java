package org.fedevs.palladio;

import org.fedevs.model.Atomic;
import org.fedevs.model.Output;
import org.fedevs.palladio.expression.Expression;
import org.fedevs.palladio.expression.Variables;

/** An open workload. The first user arrives at time 0. */
final class Arrivals extends Atomic {
  final Output<Request> arrived = output("arrived", Request.class);

  private final Request request;
  private final Expression interArrivalTime;

  Arrivals(Scenario scenario) {
    request = new Request(scenario.name(), Request.OWN_WORKLOAD);
    interArrivalTime = scenario.interArrivalTime().orElseThrow();
  }

  @Override
  protected void initialize() {
    holdFor(0);
  }

  @Override
  protected void output() {
    arrived.send(request);
  }

  @Override
  protected void internal() {
    holdFor(Math.max(0, interArrivalTime.number(Variables.NONE, random())));
  }
}
