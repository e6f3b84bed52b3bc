package org.fedevs.legacy.internal.feed;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.fedevs.legacy.internal.feed.Sheet.Row;

/** What a pass over the data shows: the kind of each column, and the decimal mark. */
final class Survey {
  private static final Map<String, Boolean> TRUTHS =
      Map.of("true", true, "false", false, "wahr", true, "falsch", false);

  private record Cell(int line, String text) {
    @Override
    public String toString() {
      return "'" + text + "' on line " + line;
    }
  }

  private final Sheet sheet;
  private final BitSet numbers = new BitSet();
  private final BitSet notTruths = new BitSet();
  private final Map<DecimalMark, Cell> proof = new EnumMap<>(DecimalMark.class);
  private Optional<Cell> ambiguous = Optional.empty();
  private int width;

  /** Only the columns that may hold numbers count towards the decimal mark. */
  Survey(Sheet sheet, IntPredicate mayHoldNumbers) {
    this.sheet = sheet;
    sheet.forEachDataRow(row -> examine(row, mayHoldNumbers));
  }

  static Optional<Boolean> truth(String cell) {
    return Optional.ofNullable(TRUTHS.get(cell.toLowerCase(Locale.ROOT)));
  }

  int width() {
    return width;
  }

  /** One number makes a column numeric, so that a stray "n/a" in it is an error, not text. */
  String typeOf(int column) {
    return numbers.get(column) ? "double" : notTruths.get(column) ? "string" : "boolean";
  }

  DecimalMark mark() {
    if (proof.size() == 2) {
      int later = proof.values().stream().mapToInt(Cell::line).max().orElseThrow();
      throw sheet.error(later, "decimal points and commas are mixed: " + proof.values());
    } else if (!proof.isEmpty()) {
      return proof.keySet().iterator().next();
    }
    DecimalMark usual = sheet.delimiter() == ';' ? DecimalMark.COMMA : DecimalMark.POINT;
    if (ambiguous.isPresent()) {
      Cell cell = ambiguous.get();
      throw sheet.error(
          cell.line(),
          "'%s' may be a fraction or thousands; say 'decimal: point' or 'decimal: comma'"
              .formatted(cell.text()));
    }
    return usual;
  }

  private void examine(Row row, IntPredicate mayHoldNumbers) {
    width = Math.max(width, row.cells().size());
    String unusual = sheet.delimiter() == ';' ? "." : ",";
    for (int column = 0; column < row.cells().size(); column++) {
      String cell = row.cell(column);
      if (cell.isEmpty() || !mayHoldNumbers.test(column)) {
        continue;
      }
      boolean point = DecimalMark.POINT.fits(cell);
      boolean comma = DecimalMark.COMMA.fits(cell);
      if (point || comma) {
        numbers.set(column);
      } else if (truth(cell).isEmpty()) {
        notTruths.set(column);
      }
      if (point != comma) {
        proof.putIfAbsent(
            point ? DecimalMark.POINT : DecimalMark.COMMA, new Cell(row.line(), cell));
      } else if (point && ambiguous.isEmpty() && cell.contains(unusual)) {
        ambiguous = Optional.of(new Cell(row.line(), cell));
      }
    }
  }
}
