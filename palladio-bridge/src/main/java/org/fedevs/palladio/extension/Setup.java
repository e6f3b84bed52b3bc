package org.fedevs.palladio.extension;

import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Where an {@link Extension} registers, before the run.
 *
 * <p>For each element that the usage model can reach, the interpreters of its type are put in order
 * of falling priority, and of registration among equals: that is the element's {@link Protocol}. A
 * factory is called once per element, so it is the place to read the element's features.
 */
public interface Setup {
  /** Stands for every type of element. */
  String ANY_TYPE = "*";

  /** The priority of the built-in interpreters that work out the context, such as a demand. */
  int CONTEXT = 200;

  /** The priority of the built-in interpreters that consume time or choose what comes next. */
  int EFFECT = 100;

  /** The priority at which a failure aborts a step. Interpreters above it can handle failures. */
  int ABORT = 1000;

  /** Registers an interpreter for every element of a type. */
  default void interpret(String type, int priority, Function<Element, Interpreter> factory) {
    interpret(type, element -> true, priority, factory);
  }

  /** Registers an interpreter for the elements of a type that have a property. */
  void interpret(
      String type, Predicate<Element> when, int priority, Function<Element, Interpreter> factory);

  /**
   * Registers an interpreter that is called whenever a step that was pushed from a lower priority
   * has finished, before the pusher continues. It returns Done to let it, or End.
   */
  void watch(
      String type, Predicate<Element> when, int priority, Function<Element, Interpreter> factory);

  /** Registers an observer that is called when a step ends, in whatever way. */
  void observe(String type, Function<Element, Consumer<Step>> factory);

  /** The protocol of an element, for an interpreter to push. Call this from a factory. */
  Protocol protocol(Element element);

  /** Declares that this extension gives a stereotype its meaning, so that it is not refused. */
  void acceptStereotype(String name);

  /** Applies a rule at every multiple of a period of simulated time. */
  void every(double period, Rule rule);

  /** Adds a result, which is worked out from the run's end time when the report is made. */
  void result(String name, DoubleUnaryOperator value);
}
