package org.fedevs.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.fedevs.internal.tree.CoupledNode;
import org.fedevs.internal.tree.Declared;
import org.fedevs.internal.tree.Node;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.internal.tree.Passage;
import org.fedevs.internal.tree.PortNode;
import org.fedevs.internal.tree.Structure;
import org.fedevs.value.Codec;
import org.fedevs.value.TypeToken;

/**
 * A DEVS coupled model: children, the couplings among them, and ports of its own.
 *
 * <p>Declare it all in fields and the constructor. The compiler refuses couplings of unlike types
 * or directions, and the check before the run reports all other mistakes at once. A model tree
 * holds the state of its run, so each run needs a fresh one.
 */
public abstract non-sealed class Coupled extends CoupledNode implements Component {
  /** A model without children. */
  protected Coupled() {}

  /** Adds a child and returns it. */
  protected final <C extends Component> C add(String name, C child) {
    structure().add(name, (Node) child);
    return child;
  }

  /** Adds the children {@code name[0]} to {@code name[count - 1]} and returns them. */
  protected final <C extends Component> List<C> add(String name, int count, IntFunction<C> child) {
    if (count < 0) {
      throw new IllegalArgumentException("'" + name + "' cannot have " + count + " elements");
    }
    List<C> added = new ArrayList<>(count);
    for (int index = 0; index < count; index++) {
      C element = child.apply(index);
      structure().add(name, index, (Node) element);
      added.add(element);
    }
    return Collections.unmodifiableList(added);
  }

  /** Declares an input. */
  protected final <T> Input<T> input(String name, Class<T> type) {
    return new Input<>(this, name, type, value -> {});
  }

  /** Declares an input of a generic type. */
  protected final <T> Input<T> input(String name, TypeToken<T> type) {
    return new Input<>(this, name, type.type(), value -> {});
  }

  /** Declares an output. */
  protected final <T> Output<T> output(String name, Class<T> type) {
    return new Output<>(this, name, type);
  }

  /** Declares an output of a generic type. */
  protected final <T> Output<T> output(String name, TypeToken<T> type) {
    return new Output<>(this, name, type.type());
  }

  /** Makes children's inputs one target for couplings; an input's address is its position. */
  protected final <T> Addresses<T> addresses(List<? extends Input<T>> receivers) {
    return new Addresses<>(this, receivers);
  }

  /** Makes one input of each child a target for couplings: {@code addresses(nodes, n -> n.in)}. */
  protected final <C extends Component, T> Addresses<T> addresses(
      List<C> children, Function<? super C, Input<T>> input) {
    return addresses(children.stream().<Input<T>>map(input).toList());
  }

  /** Couples a child's output to a child's input. */
  protected final <T> Coupling couple(Output<? extends T> from, Input<T> to) {
    return link(from, to);
  }

  /** Couples this model's input to a child's input. */
  protected final <T> Coupling couple(Input<? extends T> from, Input<T> to) {
    return link(from, to);
  }

  /** Couples a child's output to this model's output. */
  protected final <T> Coupling couple(Output<? extends T> from, Output<T> to) {
    return link(from, to);
  }

  /** Couples a child's output to many inputs, of which the sender picks one. */
  protected final <T> Coupling couple(Output<? extends T> from, Addresses<T> to) {
    return link(from, to);
  }

  /** Couples this model's input to many inputs, of which the sender picks one. */
  protected final <T> Coupling couple(Input<? extends T> from, Addresses<T> to) {
    return link(from, to);
  }

  /** Couples a child's output to a child's input through a pure function. */
  protected final <S, T> Coupling couple(
      Output<S> from, Input<T> to, Function<? super S, ? extends T> translation) {
    return link(from, to, translation);
  }

  /** Couples this model's input to a child's input through a pure function. */
  protected final <S, T> Coupling couple(
      Input<S> from, Input<T> to, Function<? super S, ? extends T> translation) {
    return link(from, to, translation);
  }

  /** Couples a child's output to this model's output through a pure function. */
  protected final <S, T> Coupling couple(
      Output<S> from, Output<T> to, Function<? super S, ? extends T> translation) {
    return link(from, to, translation);
  }

  /** Couples a child's output to many inputs through a pure function. */
  protected final <S, T> Coupling couple(
      Output<S> from, Addresses<T> to, Function<? super S, ? extends T> translation) {
    return link(from, to, translation);
  }

  /**
   * Classic DEVS: of several imminent children, the one listed first goes first. Every child must
   * be listed. By default the order of declaration holds.
   */
  protected final void select(Component... priorities) {
    select(List.of(priorities));
  }

  /** As {@link #select(Component...)}, from a list. */
  protected final void select(List<? extends Component> priorities) {
    selectTable(List.of(priorities));
  }

  /**
   * Classic DEVS: the first list that holds all imminent children decides, in favour of the one
   * that stands first in it. One list must hold every child.
   */
  protected final void selectTable(List<? extends List<? extends Component>> lists) {
    structure()
        .select(lists.stream().map(list -> list.stream().map(c -> (Node) c).toList()).toList());
  }

  /** Chooses the formalism of a run with this model as its root. The default is Classic. */
  protected final void formalism(Formalism formalism) {
    structure().parallel(formalism == Formalism.PARALLEL);
  }

  /** Sets the end time of a run that has this model as its root and names no end time. */
  protected final void defaultUntil(double time) {
    if (!(time >= 0)) {
      throw new IllegalArgumentException("an end time must be at least 0, but is " + time);
    }
    structure().defaultUntil(time);
  }

  /** Declares a result that follows from the atomics' results, such as a ratio or a constant. */
  protected final void result(String name, ToDoubleFunction<Map<String, Double>> fromResults) {
    Declared.declare(this, name, new Declared.Derived(fromResults));
  }

  /** Declares how values of a type cross federates and enter the digest, in the whole model. */
  protected final <T> void codec(Class<T> type, Codec<T> codec) {
    Declared.declare(this, type.getName(), new Declared.CustomCodec(type, codec));
  }

  private Structure structure() {
    return Nodes.structure(this);
  }

  private Coupling link(PortNode from, PortNode to) {
    return new Coupling(structure(), structure().couple(from, to));
  }

  @SuppressWarnings("unchecked") // The callers' signatures tie the function to both ports.
  private Coupling link(PortNode from, PortNode to, Function<?, ?> translation) {
    Objects.requireNonNull(translation, "a coupling's translation is null");
    int position = structure().couple(from, to);
    structure().passage(position, new Passage((Function<Object, Object>) translation, 0, false));
    return new Coupling(structure(), position);
  }
}
