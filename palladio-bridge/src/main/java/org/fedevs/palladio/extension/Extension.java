package org.fedevs.palladio.extension;

/**
 * Adds interpreters, rules and results to a Palladio model. Pass one to the model's constructor, or
 * list it in {@code META-INF/services/org.fedevs.palladio.extension.Extension}.
 */
public interface Extension {
  /** Called once for each model that is built. Create whatever a run changes in here. */
  void extend(Setup setup);
}
