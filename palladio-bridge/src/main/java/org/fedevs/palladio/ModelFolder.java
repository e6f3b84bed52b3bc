package org.fedevs.palladio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fedevs.error.BadInputException;
import org.fedevs.error.Problem;
import org.fedevs.internal.io.FileErrors;

/** The usage models and allocations in and below a folder, and the choice among them. */
final class ModelFolder {
  static final String USAGE = ".usagemodel";
  static final String ALLOCATION = ".allocation";

  private static final List<String> KINDS =
      List.of(USAGE, ALLOCATION, ".repository", ".system", ".resourceenvironment");
  private static final int DEEPEST = 6;
  private static final int MOST_ENTRIES = 100_000;

  private final Path folder;
  private final List<Path> files = new ArrayList<>();
  private int entries;

  ModelFolder(Path folder) {
    this.folder = folder;
    search(folder, 0);
  }

  private void search(Path directory, int depth) {
    List<Path> listed;
    try (Stream<Path> list = Files.list(directory)) {
      listed = list.limit(MOST_ENTRIES + 1).sorted().toList();
    } catch (IOException e) {
      if (depth > 0) {
        // If the model needs a file in there, the reference to it will say so.
        return;
      }
      throw new BadInputException(
          new Problem(directory.toString(), FileErrors.reason(directory, e)), e);
    }
    entries += listed.size();
    if (entries > MOST_ENTRIES) {
      throw new BadInputException(
          folder.toString(),
          "holds more than " + MOST_ENTRIES + " files; name the Palladio model's own folder");
    }
    for (Path entry : listed) {
      if (entry.getFileName().toString().startsWith(".")) {
        continue;
      }
      if (Files.isDirectory(entry)) {
        if (depth < DEEPEST && !Files.isSymbolicLink(entry)) {
          search(entry, depth + 1);
        }
      } else if (KINDS.stream().anyMatch(kind -> isOfKind(entry, kind))) {
        files.add(entry);
      }
    }
  }

  static boolean isOfKind(Path file, String kind) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(kind);
  }

  boolean hasPalladioFiles() {
    return !files.isEmpty();
  }

  /** The only file of a kind, or the one that a setting names by its path, name or stem. */
  Path choose(String kind, String setting, String chosen) {
    List<Path> all = files.stream().filter(file -> isOfKind(file, kind)).toList();
    List<Path> meant = all;
    if (!chosen.isEmpty()) {
      try {
        if (Files.isRegularFile(folder.resolve(chosen))) {
          return folder.resolve(chosen);
        }
      } catch (InvalidPathException e) {
        throw new BadInputException(
            new Problem(setting, "'" + chosen + "' is not a file's name"), e);
      }
      meant =
          all.stream()
              .filter(file -> file.endsWith(chosen) || file.endsWith(chosen + kind))
              .toList();
    }
    if (meant.size() == 1) {
      return meant.get(0);
    } else if (all.isEmpty()) {
      throw new BadInputException(
          folder.toString(),
          "has no " + kind + " file; name one elsewhere with --set " + setting + "=FILE");
    }
    String cause =
        meant.isEmpty()
            ? "has no " + kind + " file '" + chosen + "'"
            : "has several " + kind + " files";
    String choices =
        (meant.isEmpty() ? all : meant)
            .stream()
                .map(file -> "\n  --set " + setting + "=" + folder.relativize(file))
                .collect(Collectors.joining());
    throw new BadInputException(folder.toString(), cause + "; choose one:" + choices);
  }
}
