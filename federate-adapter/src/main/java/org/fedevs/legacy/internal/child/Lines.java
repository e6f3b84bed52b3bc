package org.fedevs.legacy.internal.child;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Splits a child's standard output into lines of bounded length, in one reused buffer. */
final class Lines {
  static final int LIMIT = 4 << 20;

  private final InputStream in;
  private byte[] buffer = new byte[1 << 13];
  private int filled;
  private int length;
  private int consumed;

  Lines(InputStream in) {
    this.in = in;
  }

  /** Waits for a whole line. At the end of the stream it is false, and the line is what is left. */
  boolean next() throws IOException, Breach {
    filled -= consumed;
    System.arraycopy(buffer, consumed, buffer, 0, filled);
    for (length = 0; length < filled || fill(); length++) {
      if (buffer[length] == '\n') {
        consumed = length + 1;
        return true;
      }
    }
    consumed = length;
    return false;
  }

  /** The buffer, which begins with the line. */
  byte[] bytes() {
    return buffer;
  }

  int length() {
    return length;
  }

  private boolean fill() throws IOException, Breach {
    if (filled == LIMIT) {
      throw new Breach("floods its output: a line is over the limit of " + (LIMIT >> 20) + " MiB");
    } else if (filled == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * filled);
    }
    int count = in.read(buffer, filled, buffer.length - filled);
    filled += Math.max(count, 0);
    return count > 0;
  }
}
