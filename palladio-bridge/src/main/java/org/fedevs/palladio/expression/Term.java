package org.fedevs.palladio.expression;

import org.fedevs.random.RandomStream;

/** A compiled part of an expression. Its value is an Integer, Double, Boolean or String. */
interface Term {
  Object evaluate(Variables variables, RandomStream random);

  /** A value that is known before the run. */
  record Constant(Object value) implements Term {
    @Override
    public Object evaluate(Variables variables, RandomStream random) {
      return value;
    }
  }

  /** A variable, such as {@code file.BYTESIZE}. */
  record Read(String name) implements Term {
    @Override
    public Object evaluate(Variables variables, RandomStream random) {
      return variables.read(name, random);
    }
  }
}
