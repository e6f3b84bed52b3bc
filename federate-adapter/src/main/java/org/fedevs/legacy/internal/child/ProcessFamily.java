package org.fedevs.legacy.internal.child;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A child process and all that it starts, which end together.
 *
 * <p>Where {@code setsid} exists, the child leads a process group, and a guard process kills that
 * group as soon as its pipe from this JVM closes. That also covers a JVM that is killed outright,
 * and grandchildren whose parent has died. Elsewhere the known descendants are killed one by one.
 */
final class ProcessFamily {
  private static final String GUARD = "read line; kill -s KILL -- \"-$0\"";
  private static final long SECONDS_TO_DIE = 5;
  private static final Optional<Path> SETSID =
      onPath("setsid", "/usr/bin" + File.pathSeparator + "/bin", Path.of(""));
  private static final Set<ProcessFamily> LIVING = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> LIVING.forEach(ProcessFamily::kill), "fedevs-children"));
  }

  private final Process child;
  private final @Nullable Process guard;
  private final Set<ProcessHandle> descendants = ConcurrentHashMap.newKeySet();

  private ProcessFamily(Process child, @Nullable Process guard) {
    this.child = child;
    this.guard = guard;
  }

  static ProcessFamily start(Program program) throws IOException {
    Path directory = program.directory().toAbsolutePath();
    ProcessBuilder builder = new ProcessBuilder().directory(directory.toFile());
    builder.environment().putAll(program.environment());
    List<String> command = new ArrayList<>(program.command());
    command.set(0, locate(command.get(0), builder.environment().get("PATH"), directory));
    SETSID.ifPresent(setsid -> command.add(0, setsid.toString()));
    Process child = builder.command(command).start();
    try {
      ProcessFamily family = new ProcessFamily(child, SETSID.isPresent() ? guard(child) : null);
      LIVING.add(family);
      return family;
    } catch (IOException e) {
      child.destroyForcibly();
      throw e;
    }
  }

  Process child() {
    return child;
  }

  /** Notes the descendants, which cannot be found once their parent has died. */
  void takeCensus() {
    if (child.isAlive()) {
      descendants.removeIf(known -> !known.isAlive());
      child.descendants().forEach(descendants::add);
    }
  }

  /** Kills them all and waits for it. What they wrote can still be read. */
  synchronized void kill() {
    if (!LIVING.contains(this)) {
      return;
    }
    takeCensus();
    child.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    try {
      if (guard != null) {
        guard.getOutputStream().close();
        guard.waitFor(SECONDS_TO_DIE, TimeUnit.SECONDS);
      }
      child.waitFor(SECONDS_TO_DIE, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (IOException e) {
      // The guard's pipe is gone, which is the signal that it waits for.
    } finally {
      LIVING.remove(this);
    }
  }

  private static Process guard(Process child) throws IOException {
    String group = Long.toString(child.pid());
    return new ProcessBuilder(SETSID.orElseThrow().toString(), "/bin/sh", "-c", GUARD, group)
        .redirectOutput(Redirect.DISCARD)
        .redirectError(Redirect.DISCARD)
        .start();
  }

  /** A name with a slash is a path from the child's folder; any other is sought on the PATH. */
  private static String locate(String program, @Nullable String path, Path directory)
      throws IOException {
    boolean windows = File.separatorChar == '\\';
    if (program.contains("/") || program.contains(File.separator)) {
      Path file = directory.resolve(program);
      if (!windows && !isProgram(file)) {
        throw new IOException(file + (Files.exists(file) ? " is not executable" : " is missing"));
      }
      return file.toString();
    } else if (windows) {
      return program;
    }
    String fix =
        Files.exists(directory.resolve(program))
            ? "; write ./" + program + " for the file of that name"
            : program.contains(" ") ? "; give each argument as an item of its own" : "";
    return onPath(program, path == null ? "" : path, directory)
        .orElseThrow(() -> new IOException("'" + program + "' is not on the PATH" + fix))
        .toString();
  }

  private static Optional<Path> onPath(String program, String path, Path directory) {
    try {
      return Arrays.stream(path.split(File.pathSeparator))
          .map(folder -> directory.resolve(folder).resolve(program))
          .filter(ProcessFamily::isProgram)
          .findFirst();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static boolean isProgram(Path file) {
    return Files.isRegularFile(file) && Files.isExecutable(file);
  }
}
