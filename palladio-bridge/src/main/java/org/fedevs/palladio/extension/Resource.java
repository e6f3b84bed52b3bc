package org.fedevs.palladio.extension;

import org.fedevs.palladio.expression.Expression;

/** A processing resource, such as one container's CPU. */
public interface Resource {
  /** The name in results and rules, such as {@code server.CPU}. */
  String name();

  /** The ProcessingResourceSpecification, whose parent is the container. */
  Element element();

  /** The number of cores now. */
  int replicas();

  /** The jobs that are waiting or being served now. */
  int jobs();

  /** Changes the number of cores, also for the jobs in service. Only processor sharing uses it. */
  void replicas(int replicas);

  /** Changes the processing rate for the demands to come. */
  void processingRate(Expression rate);
}
