package org.fedevs.palladio.internal.architecture;

import org.fedevs.error.BadInputException;
import org.fedevs.internal.io.Numbers;
import org.fedevs.palladio.expression.Expression;
import org.fedevs.palladio.expression.Variables;
import org.fedevs.palladio.extension.Element;
import org.fedevs.palladio.extension.Resource;
import org.fedevs.palladio.internal.engine.Engine;
import org.fedevs.palladio.internal.measure.Meters;
import org.fedevs.palladio.internal.resource.Station;
import org.fedevs.random.RandomStream;
import org.jspecify.annotations.Nullable;

/** A processing resource of a container. */
public final class Processor implements Resource {
  private final Element specification;
  private final Station station;
  private final String name;
  private final @Nullable Expression readRate;
  private final @Nullable Expression writeRate;
  private Expression rate;

  Processor(Element specification, String container, Engine engine, Meters meters) {
    this.specification = specification;
    String policy = specification.reference("schedulingPolicy").id();
    station =
        Station.withPolicy(policy, engine)
            .orElseThrow(
                () ->
                    new BadInputException(
                        specification.problem(
                            "the scheduling policy '"
                                + policy
                                + "' is not supported; use ProcessorSharing, FCFS or Delay")));
    int replicas = specification.integer("numberOfReplicas", 1);
    if (replicas < 1) {
      throw new BadInputException(specification.problem("numberOfReplicas must be at least 1"));
    }
    station.cores(replicas);
    rate = specification.expression("processingRate_ProcessingResourceSpecification");
    boolean isDisk = specification.type().equals("HDDProcessingResourceSpecification");
    if (!isDisk && !specification.type().equals("ProcessingResourceSpecification")) {
      throw new BadInputException(specification.problem("is not supported"));
    }
    readRate = isDisk ? specification.expression("readProcessingRate") : null;
    writeRate = isDisk ? specification.expression("writeProcessingRate") : null;
    name = meters.add(container + "." + type().name(), station.utilisation());
  }

  /** The resource type, such as CPU. */
  public Element type() {
    return specification.reference("activeResourceType_ActiveResourceSpecification");
  }

  /** The queue. */
  public Station station() {
    return station;
  }

  /** The time that a demand takes, with the rates drawn afresh. */
  public double serviceTime(double demand, boolean isWrite, RandomStream random) {
    Expression diskRate = isWrite ? writeRate : readRate;
    return (diskRate == null ? demand : demand / draw(diskRate, random)) / draw(rate, random);
  }

  private double draw(Expression expression, RandomStream random) {
    double drawn = expression.number(Variables.NONE, random);
    if (drawn <= 0) {
      throw new IllegalArgumentException(
          "the processing rate of " + name + " must be above 0, but is " + Numbers.format(drawn));
    }
    return drawn;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Element element() {
    return specification;
  }

  @Override
  public int jobs() {
    return station.jobs();
  }

  @Override
  public int replicas() {
    return station.cores();
  }

  @Override
  public void replicas(int replicas) {
    if (replicas < 1) {
      throw new IllegalArgumentException(name + " needs at least 1 replica, not " + replicas);
    }
    station.cores(replicas);
  }

  @Override
  public void processingRate(Expression rate) {
    this.rate = rate;
  }
}
