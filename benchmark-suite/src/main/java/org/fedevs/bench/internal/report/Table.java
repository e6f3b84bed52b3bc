package org.fedevs.bench.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fedevs.internal.io.Markup;

/**
 * Rows of text under a header, for a terminal, Markdown or HTML. In each form, text stays text.
 *
 * @param layout one letter for each column: {@code l} to align it left, {@code r} right
 */
public record Table(String layout, List<String> header, List<List<String>> rows) {
  /** Aligned columns. */
  public String text() {
    List<List<String>> all = Stream.concat(Stream.of(header), rows.stream()).toList();
    int[] widths = new int[header.size()];
    for (List<String> row : all) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : all) {
      List<String> cells = new ArrayList<>();
      for (int column = 0; column < widths.length; column++) {
        String cell = plain(row.get(column));
        String padding = " ".repeat(widths[column] - cell.length());
        cells.add(isRight(column) ? padding + cell : cell + padding);
      }
      text.append(String.join("  ", cells).stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** A table as GitHub renders it. */
  public String markdown() {
    StringBuilder text = new StringBuilder(markdownRow(header)).append('|');
    for (int column = 0; column < header.size(); column++) {
      text.append(isRight(column) ? "--:|" : "---|");
    }
    text.append('\n');
    rows.forEach(row -> text.append(markdownRow(row)));
    return text.toString();
  }

  /** A table that scrolls sideways by itself on a narrow screen. */
  String html() {
    StringBuilder html = new StringBuilder("<div class=\"scroll\" tabindex=\"0\"><table><thead>");
    html.append(htmlRow(header, "th")).append("</thead><tbody>\n");
    rows.forEach(row -> html.append(htmlRow(row, "td")));
    return html.append("</tbody></table></div>\n").toString();
  }

  /** Text without the characters that would steer a terminal. */
  static String plain(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  /** Text that Markdown shows as it is. */
  static String inMarkdown(String text) {
    return plain(text).replaceAll("[\\\\`*_\\[\\]<>|&~$@#]", "\\\\$0");
  }

  private static String markdownRow(List<String> row) {
    return row.stream().map(Table::inMarkdown).collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private String htmlRow(List<String> row, String tag) {
    StringBuilder html = new StringBuilder("<tr>");
    for (int column = 0; column < row.size(); column++) {
      html.append('<').append(tag).append(isRight(column) ? " class=\"r\">" : ">");
      html.append(Markup.escape(row.get(column))).append("</").append(tag).append('>');
    }
    return html.append("</tr>\n").toString();
  }

  private boolean isRight(int column) {
    return layout.charAt(column) == 'r';
  }
}
