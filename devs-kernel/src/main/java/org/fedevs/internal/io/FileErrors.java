package org.fedevs.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Says in a user's words why a file could not be read or written. */
public final class FileErrors {
  private static final int MOST_NEIGHBOURS = 1000;

  private FileErrors() {}

  /** The cause of a failure, to follow the file's name in a message. */
  public static String reason(Path file, IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return missing(file);
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(reason, failure.getClass().getSimpleName());
  }

  /** Says that a file does not exist, and names a neighbour with nearly its name. */
  public static String missing(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      return "no such file: the folder " + folder + " does not exist";
    }
    try (Stream<Path> files = Files.list(folder)) {
      List<String> names =
          files.limit(MOST_NEIGHBOURS).map(f -> f.getFileName().toString()).sorted().toList();
      String hint = Suggestions.hint(String.valueOf(file.getFileName()), names);
      return "no such file" + (hint.endsWith("?") ? hint : "");
    } catch (IOException | UncheckedIOException e) {
      return "no such file";
    }
  }
}
