package org.fedevs.cosim.internal.gateway;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.fedevs.cosim.internal.fom.ClassKind;
import org.fedevs.cosim.internal.fom.FomWriter;
import org.fedevs.cosim.internal.mapping.OwnFom;
import org.fedevs.error.RunFailedException;
import org.fedevs.federation.internal.Driver;
import org.fedevs.federation.internal.Stepper;
import org.fedevs.internal.value.ByteSink;
import org.fedevs.internal.value.ByteSource;
import org.fedevs.internal.value.ValueCodecs;
import org.fedevs.rti.FomModule;
import org.fedevs.rti.RtiCallbacks;
import org.fedevs.value.Codec;

/**
 * Drives one federate of a split model. The first federate holds the gateway: it orders each step,
 * with the input for it, and the others answer with their output. So external federates see one
 * federate however the model is split, and none of the traffic within it.
 */
final class SplitSteps implements Driver, RtiCallbacks {
  private static final String ORDER = "FedevsGatewayOrder";
  private static final String ANSWER = "FedevsGatewayAnswer";
  private static final String BODY = "value";
  private static final double FINISH = -1;

  /** An order to advance to a time, or one federate's answer to it. */
  private record Note(int sender, double time, List<Message> messages) {}

  private final Codec<Object> codec = new ValueCodecs(Map.of()).wire(Note.class);
  private final Queue<Note> notes = new ArrayDeque<>();
  private final Ports ports;
  private final int index;
  private final int federates;
  private final Consumer<Steps> gateway;

  SplitSteps(Ports ports, int index, int federates, Consumer<Steps> gateway) {
    this.ports = ports;
    this.index = index;
    this.federates = federates;
    this.gateway = gateway;
  }

  @Override
  public List<FomModule> modules() {
    OwnFom fom = new OwnFom("");
    for (String name : List.of(ORDER, ANSWER)) {
      fom.add(ClassKind.INTERACTION, name, byte[].class, Map.of(), "");
    }
    return List.of(new FomModule("FedevsGateway.xml", FomWriter.write(fom.build(), "Gateway")));
  }

  @Override
  public RtiCallbacks callbacks() {
    return this;
  }

  @Override
  public void declare(Stepper stepper) {
    stepper.rti().publishInteraction(index == 0 ? ORDER : ANSWER);
    stepper.rti().subscribeInteraction(index == 0 ? ANSWER : ORDER);
  }

  @Override
  public void drive(Stepper stepper) {
    if (index == 0) {
      gateway.accept(new Whole(stepper));
      send(stepper, FINISH, List.of());
      return;
    }
    for (Note order = next(stepper); order.time != FINISH; order = next(stepper)) {
      send(stepper, order.time, step(stepper, order.time, order.messages));
    }
  }

  @Override
  public void interaction(String className, Map<String, byte[]> parameters, OptionalDouble time) {
    try {
      notes.add((Note) codec.read(new ByteSource(parameters.getOrDefault(BODY, new byte[0]))));
    } catch (IOException e) {
      throw new RunFailedException("a federate of this model sent a broken " + className, e);
    }
  }

  private List<Message> step(Stepper stepper, double time, List<Message> input) {
    ports.deliver(input, stepper::inject);
    stepper.advanceTo(time);
    return ports.takeOutput();
  }

  private void send(Stepper stepper, double time, List<Message> messages) {
    ByteSink bytes = new ByteSink();
    try {
      codec.write(new Note(index, time, messages), bytes);
    } catch (IOException e) {
      throw new RunFailedException("cannot pass messages to or from the gateway", e);
    }
    stepper.rti().send(index == 0 ? ORDER : ANSWER, Map.of(BODY, bytes.toByteArray()));
  }

  private Note next(Stepper stepper) {
    while (notes.isEmpty()) {
      stepper.poll(Membership.POLL_NANOS);
    }
    return notes.remove();
  }

  /** All the federates as one model. */
  private final class Whole implements Steps {
    private final Stepper stepper;

    Whole(Stepper stepper) {
      this.stepper = stepper;
    }

    @Override
    public double until() {
      return stepper.until();
    }

    @Override
    public double nextEventTime() {
      return stepper.nextEventTime();
    }

    @Override
    public List<Message> advanceTo(double time, List<Message> input) {
      send(stepper, time, input);
      List<Message> output = new ArrayList<>(step(stepper, time, input));
      Map<Integer, List<Message>> answers = new TreeMap<>();
      while (answers.size() < federates - 1) {
        Note answer = next(stepper);
        answers.put(answer.sender, answer.messages);
      }
      answers.values().forEach(output::addAll);
      return output;
    }

    @Override
    public boolean stopped() {
      return stepper.stopped();
    }

    @Override
    public void stillWaiting() {
      stepper.poll(0);
    }
  }
}
