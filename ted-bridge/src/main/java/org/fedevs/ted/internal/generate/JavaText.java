package org.fedevs.ted.internal.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.fedevs.ted.internal.runtime.Origins;
import org.fedevs.ted.internal.syntax.Place;
import org.jspecify.annotations.Nullable;

/**
 * Generated source that knows where each piece came from. Each statement gets a line of its own, so
 * that a line in a stack trace gives a column too.
 */
final class JavaText {
  /** A class file cannot number more lines. */
  private static final int MAX_LINES = 65_000;

  /** From here on the text stands for a place; any error in it has the given cause, if one is. */
  record Mark(Place place, @Nullable String cause) {}

  private final StringBuilder text = new StringBuilder();
  private final TreeMap<Integer, Mark> marks = new TreeMap<>();
  private final List<Place> lines = new ArrayList<>();
  private @Nullable Token copied;

  JavaText(Place start) {
    lines.add(start);
    marks.put(0, new Mark(start, null));
  }

  /** Begins a line that stands for a phrase. */
  JavaText line(ParserRuleContext phrase) {
    return line(Place.of(phrase), null);
  }

  JavaText line(Place place, @Nullable String causeOfErrors) {
    if (lines.size() >= MAX_LINES) {
      throw place.refusal(
          "a model can have about " + MAX_LINES + " statements; move some code into Java files");
    }
    text.append('\n');
    lines.add(place);
    marks.put(text.length(), new Mark(place, causeOfErrors));
    copied = null;
    return this;
  }

  JavaText add(String code) {
    text.append(code);
    copied = null;
    return this;
  }

  /** Adds a string literal. */
  JavaText quote(Object value) {
    StringBuilder literal = new StringBuilder("\"");
    for (char c : value.toString().toCharArray()) {
      boolean plain = c >= ' ' && c != '"' && c != '\\';
      literal.append(plain ? String.valueOf(c) : String.format(Locale.ROOT, "\\%03o", (int) c));
    }
    return add(literal.append('"').toString());
  }

  /** Copies a token. Tokens that touched still touch, since an operator may be several. */
  void copy(Token token) {
    Token previous = copied;
    if (previous != null
        && (previous.getLine() != token.getLine() || ";{}".contains(previous.getText()))) {
      line(Place.of(token), null);
    } else if (previous == null || previous.getStopIndex() + 1 != token.getStartIndex()) {
      text.append(' ');
    }
    marks.put(text.length(), new Mark(Place.of(token), null));
    text.append(token.getText());
    token.getText().chars().filter(c -> c == '\n').forEach(newline -> lines.add(Place.of(token)));
    copied = token;
  }

  /** The token that was copied last, unless generated text has followed it. */
  @Nullable Token copied() {
    return copied;
  }

  /** Goes on as if a token had just been copied. */
  void resumeAfter(Token token) {
    copied = token;
  }

  Mark markAt(int offset) {
    return marks.floorEntry(Math.max(0, offset)).getValue();
  }

  Origins origins() {
    return new Origins(lines);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
