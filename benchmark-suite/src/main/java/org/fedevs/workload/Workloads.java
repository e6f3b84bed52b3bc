package org.fedevs.workload;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fedevs.error.BadInputException;
import org.fedevs.internal.io.Suggestions;
import org.fedevs.source.FrontEnd;
import org.fedevs.source.ModelSource;

/** The registry of the standard models, and the front end that opens them by name. */
public final class Workloads implements FrontEnd {
  private static final List<ModelSource> ALL =
      List.of(
          SwitchNetwork.SOURCE,
          DualCache.SOURCE,
          TcpRing.SOURCE,
          Multicast.SOURCE,
          DevStone.SOURCE,
          PalladioUsers.SOURCE,
          Hold.SOURCE,
          Phold.SOURCE);

  /** For {@link java.util.ServiceLoader}. */
  public Workloads() {}

  /** Every workload, in the order in which lists show them. */
  public static List<ModelSource> all() {
    return ALL;
  }

  /**
   * The workload of this name.
   *
   * @throws BadInputException if there is none
   */
  public static ModelSource named(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    name, "no such workload" + Suggestions.hint(name, new Workloads().names())));
  }

  @Override
  public Optional<ModelSource> open(String target, Path base, ClassLoader classes) {
    return find(target);
  }

  @Override
  public List<String> names() {
    return ALL.stream().map(ModelSource::name).toList();
  }

  private static Optional<ModelSource> find(String name) {
    return ALL.stream().filter(source -> source.name().equals(name)).findFirst();
  }
}
