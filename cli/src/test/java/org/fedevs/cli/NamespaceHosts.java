package org.fedevs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fedevs.rti.testing.InstalledPortico;
import org.fedevs.rti.testing.Namespaces;

/** Hosts that are network namespaces. They share one folder, for work and for temporary files. */
final class NamespaceHosts implements Hosts {
  final Namespaces network;
  final Path workFolder;
  private final Path logs;

  NamespaceHosts(int hosts, Path folder) {
    InstalledPortico.home();
    logs = folder;
    try {
      workFolder = Files.createDirectory(folder.resolve("work"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    network = Namespaces.create(hosts);
  }

  @Override
  public Started start(int host, List<String> arguments) {
    List<String> line =
        new ArrayList<>(List.of("-Djava.io.tmpdir=" + workFolder, Main.class.getName()));
    line.addAll(arguments);
    try {
      Path out = Files.createTempFile(logs, "out", ".txt");
      Path err = Files.createTempFile(logs, "err", ".txt");
      ProcessBuilder command =
          network
              .java(host, line.toArray(String[]::new))
              .directory(workFolder.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile());
      return new Started(command.start(), out, err);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    network.close();
  }

  record Started(Process process, Path out, Path err) implements Command {
    @Override
    public boolean isRunning() {
      return process.isAlive();
    }

    @Override
    public Cli output() {
      return new Cli(isRunning() ? -1 : process.exitValue(), read(out), read(err));
    }

    @Override
    public void kill() {
      process.destroyForcibly();
    }

    private static String read(Path file) {
      try {
        return new String(Files.readAllBytes(file), UTF_8);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
