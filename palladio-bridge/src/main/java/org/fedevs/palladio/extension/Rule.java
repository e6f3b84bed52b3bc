package org.fedevs.palladio.extension;

/** Watches measurements and changes the architecture during a run. */
public interface Rule {
  /** Called once per period, with what was measured in that period. */
  void apply(Measurements period, Architecture architecture);
}
