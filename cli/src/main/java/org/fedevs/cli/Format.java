package org.fedevs.cli;

import java.util.Locale;

/** How a command prints its results. */
enum Format {
  TABLE,
  JSON,
  CSV;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
