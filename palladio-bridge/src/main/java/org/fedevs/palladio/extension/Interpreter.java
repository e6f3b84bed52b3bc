package org.fedevs.palladio.extension;

/**
 * One effect of one element: it consumes time, changes the context, or chooses what is interpreted
 * next. All users share it, so what it must remember about a user goes in the {@link Step}.
 */
public interface Interpreter {
  /** Called when this interpreter's turn comes, and again after each In Progress or New. */
  Progress interpret(Step step);
}
