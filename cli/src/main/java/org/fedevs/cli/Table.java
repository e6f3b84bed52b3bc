package org.fedevs.cli;

import java.util.ArrayList;
import java.util.List;
import org.fedevs.internal.io.Numbers;

/** Aligned columns of text for a terminal. */
final class Table {
  private static final int DIGITS = 6;

  private final List<List<String>> rows = new ArrayList<>();

  /** Adds a row; doubles are rounded for reading. An empty row is a blank line. */
  Table row(Object... cells) {
    return row(List.of(cells));
  }

  Table row(List<?> cells) {
    rows.add(cells.stream().map(Table::cell).toList());
    return this;
  }

  /** Users' text, with the characters that would steer a terminal replaced. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\t]]", "?");
  }

  static String cell(Object value) {
    return value instanceof Double number
        ? Numbers.format(number, DIGITS)
        : printable(value.toString());
  }

  @Override
  public String toString() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      // A row's last cell pushes nothing aside, so it does not widen its column.
      for (int column = 0; column < row.size() - 1; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        line.append(cell).append(" ".repeat(Math.max(0, widths[column] - cell.length()) + 2));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
