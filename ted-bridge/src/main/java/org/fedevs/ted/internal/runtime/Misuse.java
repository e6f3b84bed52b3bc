package org.fedevs.ted.internal.runtime;

/** A model broke a rule of the language. The message alone explains it. */
public final class Misuse extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Names the rule that was broken. */
  public Misuse(String message) {
    super(message);
  }
}
