package org.fedevs.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.fedevs.error.BadInputException;
import org.fedevs.error.Problem;
import org.fedevs.error.RunFailedException;
import org.jspecify.annotations.Nullable;

/**
 * A UTF-8 file that is written whole or not at all. Text goes to a temporary sibling, which {@link
 * #commit} moves into place and which {@link #close} or the end of the JVM removes. Devices and
 * pipes, such as {@code /dev/stdout}, are written in place. Not thread-safe.
 */
public final class OutputFile implements AutoCloseable {
  private static final int BUFFER = 1 << 16;
  private static final int MOST_LINKS = 40;
  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> UNFINISHED.forEach(OutputFile::discard), "fedevs-files"));
  }

  private final Path name;
  private final Path destination;
  private final @Nullable Path temporary;
  private final OutputStream device;
  private final boolean ownsDevice;
  private final Writer writer;

  private OutputFile(Path name) throws IOException {
    this.name = name;
    destination = followLinks(name);
    FileDescriptor standard = standardStream(destination);
    ownsDevice = standard == null;
    if (standard != null) {
      temporary = null;
      device = new FileOutputStream(standard);
    } else if (Files.exists(destination)
        && (isDescriptor(destination) || !Files.isRegularFile(destination))) {
      temporary = null;
      device = Files.newOutputStream(destination, WRITE, APPEND);
    } else if (Files.exists(destination) && !Files.isWritable(destination)) {
      throw new AccessDeniedException(name.toString());
    } else {
      String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
      temporary = destination.resolveSibling(".fedevs-" + unique + ".tmp");
      UNFINISHED.add(temporary);
      device = Files.newOutputStream(temporary, CREATE_NEW, WRITE);
    }
    writer =
        new BufferedWriter(new OutputStreamWriter(new BufferedOutputStream(device, BUFFER), UTF_8));
  }

  /**
   * Opens a file. Do so before the work that fills it, so that a wrong path is found early.
   *
   * @throws BadInputException if it cannot be written
   */
  public static OutputFile create(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file.toString(), "is a folder; name a file in it");
    }
    try {
      return new OutputFile(file);
    } catch (IOException e) {
      String cause = "cannot be written: " + FileErrors.reason(file, e);
      throw new BadInputException(new Problem(file.toString(), cause), e);
    }
  }

  /** Writes a whole file in one call. */
  public static void write(Path file, CharSequence text) {
    try (OutputFile out = create(file)) {
      out.append(text).commit();
    }
  }

  /**
   * Adds text.
   *
   * @throws RunFailedException if the disk is full or the pipe is closed
   */
  public OutputFile append(CharSequence text) {
    try {
      writer.append(text);
      return this;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** The buffered writer, for libraries that need one. Leave it open, and see {@link #failure}. */
  public Writer writer() {
    return writer;
  }

  /** The error to throw when {@link #writer} fails. */
  public RunFailedException failure(IOException cause) {
    return new RunFailedException(
        name + ": cannot be written: " + FileErrors.reason(name, cause), cause);
  }

  /**
   * Finishes the file and puts it in place.
   *
   * @throws RunFailedException if the disk is full or the pipe is closed
   */
  public void commit() {
    try {
      writer.flush();
      if (ownsDevice) {
        writer.close();
      }
      if (temporary != null) {
        PosixFileAttributeView old =
            Files.getFileAttributeView(destination, PosixFileAttributeView.class);
        if (old != null && Files.exists(destination)) {
          Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
        }
        Files.move(temporary, destination, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw failure(e);
    } finally {
      close();
    }
  }

  /** Drops the file unless it was committed; an older file of its name stays as it was. */
  @Override
  public void close() {
    try {
      if (ownsDevice) {
        device.close();
      }
    } catch (IOException e) {
      // Only a file that is being dropped can fail here, and the error that dropped it matters
      // more.
    }
    if (temporary != null) {
      discard(temporary);
    }
  }

  private static void discard(Path temporary) {
    if (temporary.toFile().delete() || !Files.exists(temporary)) {
      UNFINISHED.remove(temporary);
    }
  }

  /** Moving onto a link would replace the link, not the file that it names. */
  private static Path followLinks(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int i = 0; Files.isSymbolicLink(path) && !isDescriptor(path); i++) {
      if (i == MOST_LINKS) {
        throw new IOException("its symbolic links form a loop");
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    return path;
  }

  private static boolean isDescriptor(Path path) {
    return standardStream(path) != null || path.startsWith("/dev/fd") || path.startsWith("/proc");
  }

  /** Opening these anew would write over what the process itself prints to a redirected stream. */
  private static @Nullable FileDescriptor standardStream(Path path) {
    return switch (path.toString()) {
      case "/dev/stdout", "/dev/fd/1" -> FileDescriptor.out;
      case "/dev/stderr", "/dev/fd/2" -> FileDescriptor.err;
      default -> null;
    };
  }
}
