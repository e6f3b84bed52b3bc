package org.fedevs.palladio;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import org.fedevs.error.BadInputException;
import org.fedevs.internal.io.Numbers;
import org.fedevs.palladio.extension.Architecture;
import org.fedevs.palladio.extension.Element;
import org.fedevs.palladio.extension.Interpreter;
import org.fedevs.palladio.extension.Protocol;
import org.fedevs.palladio.extension.Rule;
import org.fedevs.palladio.extension.Setup;
import org.fedevs.palladio.extension.Step;
import org.fedevs.palladio.internal.engine.Engine;
import org.fedevs.palladio.internal.engine.Registry;
import org.fedevs.palladio.internal.measure.Meters;

/** Passes what extensions register on to the parts of one run. */
final class RunSetup implements Setup {
  private final Registry registry;
  private final Engine engine;
  private final Meters meters;
  private final Architecture architecture;
  private final Set<String> stereotypes = new HashSet<>();

  RunSetup(Registry registry, Engine engine, Meters meters, Architecture architecture) {
    this.registry = registry;
    this.engine = engine;
    this.meters = meters;
    this.architecture = architecture;
  }

  @Override
  public void interpret(
      String type, Predicate<Element> when, int priority, Function<Element, Interpreter> factory) {
    registry.add(new Registry.Registration(type, when, priority, false, factory));
  }

  @Override
  public void watch(
      String type, Predicate<Element> when, int priority, Function<Element, Interpreter> factory) {
    registry.add(new Registry.Registration(type, when, priority, true, factory));
  }

  @Override
  public void observe(String type, Function<Element, Consumer<Step>> factory) {
    registry.observe(type, factory);
  }

  @Override
  public Protocol protocol(Element element) {
    return registry.protocol(element);
  }

  @Override
  public void acceptStereotype(String name) {
    stereotypes.add(name);
  }

  boolean accepts(String stereotype) {
    return stereotypes.contains(stereotype);
  }

  @Override
  public void every(double period, Rule rule) {
    if (!(period > 0 && period < Double.POSITIVE_INFINITY)) {
      throw new BadInputException(
          "", "a rule's period must be finite and above 0, but is " + Numbers.format(period));
    }
    engine.atStart(new RuleTimer(rule, period, engine, meters, architecture)::start);
  }

  @Override
  public void result(String name, DoubleUnaryOperator value) {
    meters.result(name, value);
  }
}
