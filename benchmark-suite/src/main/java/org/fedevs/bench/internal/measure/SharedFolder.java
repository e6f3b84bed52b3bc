package org.fedevs.bench.internal.measure;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.fedevs.internal.compile.SharedClasses;

/** While it is open, forks get what this JVM has compiled, which saves each of them seconds. */
final class SharedFolder implements AutoCloseable {
  private final File folder;
  private final Thread onExit = new Thread(this::remove);

  SharedFolder() {
    try {
      folder = Files.createTempDirectory("fedevs-bench").toFile();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Runtime.getRuntime().addShutdownHook(onExit);
    System.setProperty(SharedClasses.FOLDER, folder.getPath());
  }

  /** A fork's flags, and the one that names this folder. */
  List<String> withFlag(List<String> flags) {
    String flag = "-D" + SharedClasses.FOLDER + "=" + folder;
    return Stream.concat(flags.stream(), Stream.of(flag)).toList();
  }

  @Override
  public void close() {
    System.clearProperty(SharedClasses.FOLDER);
    remove();
    Runtime.getRuntime().removeShutdownHook(onExit);
  }

  private void remove() {
    Stream.of(Objects.requireNonNullElse(folder.listFiles(), new File[0])).forEach(File::delete);
    folder.delete();
  }
}
