package org.fedevs.palladio.expression;

import java.util.Set;
import java.util.TreeSet;
import org.fedevs.internal.io.Suggestions;
import org.fedevs.random.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of variables, each a dotted name that ends in a characterisation, such as {@code
 * file.BYTESIZE}. Scopes are small, so it is a list: a look-up is linear, and a copy is free.
 */
public final class Variables {
  /** The empty set. */
  public static final Variables NONE = new Variables("", "", null);

  private final String name;
  private final Object value;
  private final @Nullable Variables rest;

  /** An expression that is drawn again at every read, in the scope where it was bound. */
  private record Deferred(Expression expression, Variables scope) {}

  private Variables(String name, Object value, @Nullable Variables rest) {
    this.name = name;
    this.value = value;
    this.rest = rest;
  }

  /** These variables, with one added or replaced. */
  public Variables with(String name, Object value) {
    Variables others = this;
    if (find(name) != null) {
      others = NONE;
      for (Variables at = this; at.rest != null; at = at.rest) {
        others = at.name.equals(name) ? others : new Variables(at.name, at.value, others);
      }
    }
    return new Variables(name, value, others);
  }

  /** These variables, with one that is drawn afresh in {@code scope} at every read. */
  public Variables withDeferred(String name, Expression expression, Variables scope) {
    // Handing a variable on must not lengthen the chain of scopes behind it.
    Object handedOn = expression.term() instanceof Term.Read read ? scope.find(read.name()) : null;
    return with(name, handedOn != null ? handedOn : new Deferred(expression, scope));
  }

  /** These variables, with those whose names start with a prefix drawn once and for all. */
  public Variables withDrawn(String prefix, RandomStream random) {
    Variables drawn = this;
    for (Variables at = this; at.rest != null; at = at.rest) {
      if (at.value instanceof Deferred && at.name.startsWith(prefix)) {
        drawn = drawn.with(at.name, draw(at.value, random));
      }
    }
    return drawn;
  }

  /** A variable's value; a missing one is an {@link IllegalArgumentException}. */
  public Object read(String name, RandomStream random) {
    Object found = find(name);
    if (found == null) {
      Set<String> known = new TreeSet<>();
      for (Variables at = this; at.rest != null; at = at.rest) {
        known.add(at.name);
      }
      throw new IllegalArgumentException(
          "the variable " + name + " is not set here" + Suggestions.hint(name, known));
    }
    return draw(found, random);
  }

  /** The sum of all BYTESIZE variables: the size of a message that carries this set. */
  public double byteSize(RandomStream random) {
    double sum = 0;
    for (Variables at = this; at.rest != null; at = at.rest) {
      if (at.name.endsWith(".BYTESIZE")) {
        sum += Values.number(draw(at.value, random));
      }
    }
    return sum;
  }

  private @Nullable Object find(String wanted) {
    for (Variables at = this; at.rest != null; at = at.rest) {
      if (at.name.equals(wanted)) {
        return at.value;
      }
    }
    return null;
  }

  private static Object draw(Object value, RandomStream random) {
    return value instanceof Deferred deferred
        ? deferred.expression.evaluate(deferred.scope, random)
        : value;
  }
}
