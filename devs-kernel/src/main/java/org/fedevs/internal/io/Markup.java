package org.fedevs.internal.io;

/** Keeps users' text as text in HTML, XML and SVG. */
public final class Markup {
  private static final int REPLACEMENT = 0xFFFD;

  private Markup() {}

  /**
   * Text that is safe as an element's content or a quoted attribute's value, but not inside a
   * script or style. A character that XML forbids becomes U+FFFD.
   */
  public static String escape(String text) {
    StringBuilder out = new StringBuilder(text.length() + 16);
    for (int c : text.codePoints().toArray()) {
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        case '\'', '\t', '\n', '\r' -> out.append("&#").append(c).append(';');
        default -> out.appendCodePoint(isForbidden(c) ? REPLACEMENT : c);
      }
    }
    return out.toString();
  }

  private static boolean isForbidden(int c) {
    return c < ' ' || c == 0xFFFE || c == 0xFFFF || Character.getType(c) == Character.SURROGATE;
  }
}
