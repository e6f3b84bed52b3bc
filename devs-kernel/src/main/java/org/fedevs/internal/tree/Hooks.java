package org.fedevs.internal.tree;

import java.lang.invoke.MethodHandles;
import java.util.function.Consumer;

/** Calls the methods that a model overrides, which are protected from all other packages. */
public final class Hooks {
  private Hooks() {}

  /** Access for generated schedulers, which call the hooks from call sites of their own. */
  public static MethodHandles.Lookup lookup() {
    return MethodHandles.lookup();
  }

  /** Makes an atomic part of a run. */
  public static void bind(AtomicNode atomic, Context context) {
    atomic.context = context;
  }

  /** Calls {@code initialize()}. */
  public static void initialize(AtomicNode atomic) {
    atomic.initialize();
  }

  /** Calls {@code output()}. */
  public static void output(AtomicNode atomic) {
    atomic.output();
  }

  /** Calls {@code internal()}. */
  public static void internal(AtomicNode atomic) {
    atomic.internal();
  }

  /** The handler of an atomic's input. */
  public static Consumer<Object> handler(InputNode input) {
    return input.handler;
  }

  /** Calls {@code external()} and empties the bags. */
  public static void external(AtomicNode atomic) {
    atomic.external();
    emptyBags(atomic);
  }

  /** Calls {@code confluent()}. */
  public static void confluent(AtomicNode atomic) {
    atomic.confluent();
  }

  /** Calls {@code dispose()}. */
  public static void dispose(AtomicNode atomic) {
    atomic.dispose();
  }

  static void emptyBags(AtomicNode atomic) {
    for (Member member = atomic.members; member != null; member = member.previous) {
      if (member instanceof InputNode input && input.handler instanceof BagHandler<?> bag) {
        bag.values.clear();
      }
    }
  }
}
