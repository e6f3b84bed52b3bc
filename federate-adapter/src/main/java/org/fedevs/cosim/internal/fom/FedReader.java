package org.fedevs.cosim.internal.fom;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fedevs.error.BadInputException;
import org.fedevs.error.Problem;

/** Reads an HLA 1.3 {@code .fed} file: nested lists that name classes and members, but no types. */
final class FedReader {
  /** A list: its first word in lower case, its other words and its inner lists. */
  private record Form(String head, List<String> words, List<Form> forms, String place) {}

  private final Path file;
  private final String text;
  private int position;
  private int line = 1;
  private int nodes;

  private FedReader(Path file, String text) {
    this.file = file;
    this.text = text;
  }

  /** The file as an {@code objectModel}. */
  static Element read(Path file, String text) {
    FedReader reader = new FedReader(file, text);
    if (!reader.skipSpace() || text.charAt(reader.position) != '(') {
      throw reader.error("is not a FOM: expected XML, or an HLA 1.3 file that starts with (FED");
    }
    Form fed = reader.form(1);
    if (!fed.head.equals("fed")) {
      throw new BadInputException(fed.place, "an HLA 1.3 file starts with (FED");
    }
    if (reader.skipSpace()) {
      throw reader.error("text follows the end of (FED ...); is there a ')' too many?");
    }
    Element model = new Element("objectModel", fed.place);
    for (Form part : fed.forms) {
      switch (part.head) {
        case "federation" -> model.add("modelIdentification").with("name", name(part));
        case "objects" -> addClasses(part, model.add("objects"), ClassKind.OBJECT);
        case "interactions" -> addClasses(part, model.add("interactions"), ClassKind.INTERACTION);
        default -> {}
      }
    }
    return model;
  }

  private static void addClasses(Form parent, Element into, ClassKind kind) {
    for (Form form : parent.forms) {
      if (form.head.equals("class")) {
        addClasses(form, into.add(declaration(form, kind.classTag)), kind);
      } else if (form.head.equals(kind.memberTag)) {
        into.add(declaration(form, kind.memberTag));
      } else if (!form.head.equals("sec_level")) {
        throw new BadInputException(
            form.place, "expected class or " + kind.memberTag + ", but found '" + form.head + "'");
      }
    }
  }

  private static Element declaration(Form form, String tag) {
    Element element = new Element(tag, form.place).with("name", name(form));
    if (form.words.size() >= 3) {
      element.with("transportation", form.words.get(1)).with("order", form.words.get(2));
    }
    return element;
  }

  private static String name(Form form) {
    if (form.words.isEmpty()) {
      throw new BadInputException(form.place, "(" + form.head + ") needs a name");
    }
    return form.words.get(0);
  }

  private Form form(int depth) {
    String place = file + ":" + line;
    position++;
    List<String> words = new ArrayList<>(0);
    List<Form> forms = new ArrayList<>(0);
    while (skipSpace()) {
      Limits.check(place, depth, ++nodes);
      char next = text.charAt(position);
      if (next == ')') {
        position++;
        String head = words.isEmpty() ? "" : words.remove(0).toLowerCase(Locale.ROOT);
        return new Form(head, words, forms, place);
      } else if (next == '(') {
        forms.add(form(depth + 1));
      } else {
        words.add(word());
      }
    }
    throw new BadInputException(place, "this '(' is never closed");
  }

  private String word() {
    int start = position;
    if (text.charAt(start) == '"') {
      do {
        if (++position == text.length() || text.charAt(position) == '\n') {
          throw error("a quotation is not closed on its line");
        }
      } while (text.charAt(position) != '"');
      return text.substring(start + 1, position++);
    }
    while (position < text.length()
        && "();".indexOf(text.charAt(position)) < 0
        && !isSpace(text.charAt(position))) {
      position++;
    }
    return text.substring(start, position);
  }

  /** Skips space and comments, and says whether anything follows. */
  private boolean skipSpace() {
    boolean comment = false;
    for (; position < text.length(); position++) {
      char c = text.charAt(position);
      comment = c == ';' || (comment && c != '\n');
      line += c == '\n' ? 1 : 0;
      if (!comment && !isSpace(c)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  private BadInputException error(String cause) {
    return new BadInputException(Problem.at(file, line, cause));
  }
}
