package org.fedevs.cosim.internal.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.fedevs.cosim.internal.binding.External;
import org.fedevs.error.RunFailedException;

/** An external federate's process, which ends with the run or with this JVM at the latest. */
final class Launched implements AutoCloseable {
  private static final int SECONDS_TO_EXIT = 20;
  private static final String RESPONSE_TIMEOUT = "portico.jgroups.responseTimeout";
  private static final int LEAST_RESPONSE_MILLIS = 2000;

  private static final int CHECKS_FOR_NEWS = 10;

  private final String name;
  private final Process process;
  private final Thread relay = new Thread(this::relayOutput, "fedevs-external");
  private final Thread killer = new Thread(this::kill);

  private int checksSinceEnd;

  Launched(External external) {
    name = external.name();
    try {
      process =
          new ProcessBuilder(command(external))
              .directory(external.entry().base().toAbsolutePath().toFile())
              .redirectErrorStream(true)
              .start();
    } catch (IOException e) {
      throw new RunFailedException(
          external.entry().place() + ": cannot start '" + name + "': " + e.getMessage(), e);
    }
    Runtime.getRuntime().addShutdownHook(killer);
    relay.setDaemon(true);
    relay.start();
  }

  /** Java compiles a source as it starts it, against the RTI that this process uses. */
  private static List<String> command(External external) {
    List<String> line = new ArrayList<>();
    if (external.source().isPresent()) {
      line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
      line.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-cp", classPath()));
      for (String key : System.getProperties().stringPropertyNames()) {
        if (key.startsWith("portico.") || key.equals("java.net.preferIPv4Stack")) {
          line.add("-D" + key + "=" + System.getProperty(key));
        }
      }
      // Our own short timeout grows on demand, but a plain federate has only one try.
      int millis = Math.max(LEAST_RESPONSE_MILLIS, Integer.getInteger(RESPONSE_TIMEOUT, 0));
      line.add("-D" + RESPONSE_TIMEOUT + "=" + millis);
      line.add(external.source().get().toAbsolutePath().toString());
    }
    line.addAll(external.command());
    return line;
  }

  private static String classPath() {
    List<String> entries = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      entries.add(Path.of(entry).toAbsolutePath().toString());
    }
    return String.join(File.pathSeparator, entries);
  }

  private boolean hasEnded() {
    return !process.isAlive();
  }

  /** Throws if the process has failed, or has ended without ever being among the federates. */
  void check(Set<String> everJoined) {
    // An RTI may take a moment to tell of a federate that has come and gone.
    checksSinceEnd += hasEnded() ? 1 : 0;
    checkStatus();
    if (checksSinceEnd > CHECKS_FOR_NEWS && !everJoined.contains(name)) {
      throw new RunFailedException(
          "the external federate '" + name + "' ended without joining under that name");
    }
  }

  private void checkStatus() {
    if (hasEnded() && process.exitValue() != 0) {
      throw new RunFailedException(
          "the external federate '" + name + "' exited with status " + process.exitValue());
    }
  }

  /** Gives the process time to end by itself, and says whether it did. */
  boolean awaitExit() {
    try {
      process.waitFor(SECONDS_TO_EXIT, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    checkStatus();
    return hasEnded();
  }

  @Override
  public void close() {
    try {
      // Killing closes the pipe, so the last words of a process that has ended are read first.
      relay.join(hasEnded() ? 2000 : 1);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    kill();
    try {
      Runtime.getRuntime().removeShutdownHook(killer);
    } catch (IllegalStateException e) {
      // The JVM is ending, and the hook is harmless.
    }
  }

  private void kill() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }

  private void relayOutput() {
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        System.err.println("[" + name + "] " + line);
      }
    } catch (IOException e) {
      // The process was killed.
    }
  }
}
