package org.fedevs.ted.internal.runtime;

/** The code of a process. Calling it again resumes it where it waited. */
@FunctionalInterface
public interface Body {
  /** Runs until the process waits or ends. */
  void run() throws Exception;
}
