package org.fedevs.internal.io;

/** Cells of the CSV files that Fedevs writes, quoted as RFC 4180 says. */
public final class Csv {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private Csv() {}

  /** A cell of text. One that a spreadsheet would take for a formula gets a leading apostrophe. */
  public static String text(String text) {
    String visible = text.stripLeading();
    boolean formula = startsFormula(text) || startsFormula(visible);
    String cell = formula ? "'" + text : text;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      // Semicolons and tabs part cells in some spreadsheets' locales.
      if (c == ',' || c == '"' || c == ';' || c < ' ') {
        return '"' + cell.replace("\"", "\"\"") + '"';
      }
    }
    return cell;
  }

  /** A cell for any value: a number stays a number, and all else is its text. */
  public static String cell(Object value) {
    if (value instanceof Double number) {
      return Numbers.format(number);
    }
    boolean numeric = value instanceof Number && value.getClass().getName().startsWith("java.");
    return numeric ? value.toString() : text(value.toString());
  }

  /** One line of {@link #cell cells}, with its line end. */
  public static String row(Iterable<?> values) {
    StringBuilder line = new StringBuilder();
    String separator = "";
    for (Object value : values) {
      line.append(separator).append(cell(value));
      separator = ",";
    }
    return line.append('\n').toString();
  }

  private static boolean startsFormula(String text) {
    return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
  }
}
