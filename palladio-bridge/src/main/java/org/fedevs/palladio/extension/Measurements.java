package org.fedevs.palladio.extension;

/** What was measured since a rule was last applied. An unknown name ends the run with an error. */
public interface Measurements {
  /** The simulated time at the end of the period. */
  double now();

  /** The scenario runs that succeeded. */
  long completed();

  /** The scenario runs that failed. */
  long failed();

  /** The mean response time of all successful scenario runs; NaN if there were none. */
  double meanResponse();

  /** The same for {@code scenario.NAME} or {@code operation.COMPONENT.NAME}. */
  double meanResponse(String name);

  /** The busy fraction of a resource, such as {@code server.CPU}, a link or a passive resource. */
  double utilisation(String resource);
}
