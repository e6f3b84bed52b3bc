package org.fedevs.ted.internal;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.fedevs.source.FrontEnd;
import org.fedevs.source.ModelSource;
import org.fedevs.ted.Ted;

/** Opens targets that end in {@code .ted}. */
public final class TedFrontEnd implements FrontEnd {
  /** For {@link java.util.ServiceLoader}. */
  public TedFrontEnd() {}

  @Override
  public Optional<ModelSource> open(String target, Path base, ClassLoader classes) {
    return target.toLowerCase(Locale.ROOT).endsWith(".ted")
        ? Optional.of(Ted.open(base.resolve(target), classes))
        : Optional.empty();
  }
}
