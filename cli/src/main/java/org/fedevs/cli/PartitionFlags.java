package org.fedevs.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fedevs.error.BadInputException;
import org.fedevs.error.Problem;
import org.fedevs.federation.Partition;
import org.fedevs.federation.file.FederationFile;
import org.fedevs.federation.file.Node;
import org.fedevs.internal.io.Suggestions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a model is split into federates, by flags or else by the federation file. */
final class PartitionFlags implements RunHook {
  private static final List<String> METHODS = List.of("auto", "blocks", "cyclic");

  @Option(
      names = "--federates",
      paramLabel = "N",
      description = "Split the model into N federates.")
  @Nullable Integer federates;

  @Option(
      names = "--partition",
      paramLabel = "HOW",
      description = "auto (default), blocks, cyclic, or a partition file.")
  @Nullable String partition;

  /** A value with the place that gave it, and the folder against which it resolves as a path. */
  private record Given<T>(T value, String place, Path base) {
    static <T> Optional<Given<T>> flag(String name, @Nullable T value) {
      return Optional.ofNullable(value).map(given -> new Given<>(given, name, Path.of("")));
    }

    BadInputException error(String cause) {
      return new BadInputException(new Problem(place, cause));
    }
  }

  @Override
  public void prepare(Job job) {
    Optional<Node> written = job.file.flatMap(root -> root.find("federates"));
    Optional<Node> method = job.file.flatMap(root -> root.find("partition"));
    Optional<Node> named = written.filter(Node::isMap);
    if (named.isPresent() && method.isPresent()) {
      throw method.get().error("'federates' already says who runs what; remove 'partition'");
    }
    Optional<Given<Integer>> count =
        Given.flag("--federates", federates)
            .or(() -> written.map(node -> new Given<>(size(node), node.place(), node.base())));
    if (count.isPresent() && count.get().value() < 1) {
      throw count.get().error("the number of federates must be at least 1");
    }
    Optional<Given<String>> how =
        Given.flag("--partition", partition)
            .or(() -> method.map(node -> new Given<>(node.text(), node.place(), node.base())));
    if (how.isPresent()) {
      job.split(choose(how.get(), count, job));
    } else if (named.isPresent() && count.orElseThrow().value() == size(named.get())) {
      job.split(Partition.of(named.get()));
    } else {
      count.ifPresent(n -> job.split(Partition.auto(n.value(), job::newModel)));
    }
  }

  private static int size(Node federates) {
    return federates.isMap() ? federates.entries().size() : federates.integer();
  }

  private Partition choose(Given<String> how, Optional<Given<Integer>> count, Job job) {
    if (METHODS.contains(how.value())) {
      String missing = "'" + how.value() + "' needs a number of federates; add --federates N";
      int n = count.orElseThrow(() -> how.error(missing)).value();
      return switch (how.value()) {
        case "blocks" -> Partition.blocks(n);
        case "cyclic" -> Partition.cyclic(n);
        default -> Partition.auto(n, job::newModel);
      };
    }
    Path file = how.base().resolve(how.value().replace('\\', '/'));
    if (!Files.exists(file) && !FederationFile.isNamedLikeOne(how.value())) {
      throw how.error(
          "'"
              + how.value()
              + "' is no method and no file"
              + Suggestions.hint(how.value(), METHODS));
    }
    Partition read = Partition.read(file);
    // A partition file on the command line replaces the federation file's count.
    boolean binding = federates != null || partition == null;
    if (binding && count.isPresent() && count.get().value() != read.federates()) {
      throw count
          .get()
          .error(
              "asks for "
                  + count.get().value()
                  + " federates, but "
                  + file
                  + " has "
                  + read.federates());
    }
    return read;
  }
}
