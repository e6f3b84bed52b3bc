package org.fedevs.legacy.internal.child;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.fedevs.internal.json.Json;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Drains a child's standard error, so that it never blocks, and keeps the end. */
final class ErrorTail {
  private static final Logger LOG = LoggerFactory.getLogger(ErrorTail.class);
  private static final int KEPT_BYTES = 1 << 14;
  private static final int SHOWN_LINES = 15;
  private static final long MILLIS_TO_DRAIN = 2000;

  private final byte[] tail = new byte[KEPT_BYTES];
  private final Thread reader;
  private int length;

  ErrorTail(Process process) {
    reader = new Thread(() -> drain(process), "fedevs-stderr-" + process.pid());
    reader.setDaemon(true);
    reader.start();
  }

  /** The last lines as the end of an error message. Call it once the child has ended. */
  String describe() {
    try {
      reader.join(MILLIS_TO_DRAIN);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    List<String> lines = text().lines().filter(line -> !line.isBlank()).toList();
    if (lines.isEmpty()) {
      return "\nIt wrote nothing to standard error.";
    }
    return lines.stream()
        .skip(Math.max(0, lines.size() - SHOWN_LINES))
        .map(line -> "\n  | " + Json.quote(line))
        .collect(Collectors.joining("", "\nThe last lines of its standard error:", ""));
  }

  private void drain(Process process) {
    byte[] chunk = new byte[KEPT_BYTES];
    try (InputStream in = process.getErrorStream()) {
      for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
        keep(chunk, count);
        if (LOG.isDebugEnabled()) {
          new String(chunk, 0, count, UTF_8)
              .lines()
              .forEach(line -> LOG.debug("child {}: {}", process.pid(), Json.quote(line)));
        }
      }
    } catch (IOException e) {
      LOG.debug("the standard error of child {} was closed", process.pid(), e);
    }
  }

  private synchronized void keep(byte[] chunk, int count) {
    int kept = Math.min(length, KEPT_BYTES - count);
    System.arraycopy(tail, length - kept, tail, 0, kept);
    System.arraycopy(chunk, 0, tail, kept, count);
    length = kept + count;
  }

  private synchronized String text() {
    return new String(tail, 0, length, UTF_8);
  }
}
