package org.fedevs.palladio.extension;

/** What an {@link Interpreter} tells the engine. */
public enum Progress {
  /** This interpreter has finished; the protocol's next one follows. */
  DONE,

  /** The user waits, and this interpreter is called again when the activity ends. */
  IN_PROGRESS,

  /** A step was pushed, and this interpreter is called again when that has finished. */
  NEW,

  /** The step is over: the interpreters of lower priority are overridden. */
  END
}
