package org.fedevs.internal.record;

import java.nio.file.Path;
import java.util.Arrays;
import org.fedevs.internal.io.Csv;
import org.fedevs.internal.io.Numbers;
import org.fedevs.internal.io.OutputFile;
import org.fedevs.internal.tree.AtomicNode;
import org.fedevs.internal.tree.PortNode;
import org.jspecify.annotations.Nullable;

/** A trace file. It appears whole at {@link #commit}, or not at all. */
public final class CsvTrace implements TraceSink, AutoCloseable {
  private static final String FORMAT_VERSION = "1";

  private final OutputFile file;

  /** Starts a file with its header. */
  public CsvTrace(Path path) {
    file = OutputFile.create(path);
    file.append("time,component,event,port,value,version\n");
  }

  /** The line for one event; an event that has no port has no value either. */
  static String line(
      double time, AtomicNode atomic, String event, @Nullable PortNode port, Object value) {
    String cells = port == null ? "," : Csv.text(port.name()) + ',' + Csv.cell(shown(value));
    return String.join(
            ",", Numbers.format(time), Csv.text(atomic.path()), event, cells, FORMAT_VERSION)
        + '\n';
  }

  @Override
  public void row(double time, int atomic, History.Event event, String line) {
    append(line);
  }

  /** Adds a line that a sink was given. */
  public void append(String line) {
    file.append(line);
  }

  /** Puts the file in place. */
  public void commit() {
    file.commit();
  }

  /** Discards the file, unless it was committed. */
  @Override
  public void close() {
    file.close();
  }

  private static Object shown(Object value) {
    if (!value.getClass().isArray()) {
      return value;
    }
    String wrapped = Arrays.deepToString(new Object[] {value});
    return wrapped.substring(1, wrapped.length() - 1);
  }
}
