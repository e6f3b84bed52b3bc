package org.fedevs.ted.internal.check;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.antlr.v4.runtime.ParserRuleContext;
import org.fedevs.error.BadInputException;
import org.fedevs.error.Problem;
import org.fedevs.internal.io.Suggestions;
import org.fedevs.ted.internal.syntax.Place;
import org.fedevs.ted.internal.syntax.TedParser.NameContext;

/** The mistakes found so far, each once. */
final class Findings {
  private final Set<Problem> problems = new LinkedHashSet<>();

  void add(ParserRuleContext phrase, String cause) {
    add(Place.of(phrase), cause);
  }

  void add(Place place, String cause) {
    problems.add(place.problem(cause));
  }

  void unknown(NameContext name, String what, Collection<String> known) {
    add(name, what + " '" + name.getText() + "'" + Suggestions.hint(name.getText(), known));
  }

  /** Reports each name that is declared twice in one scope, or that Java keeps for itself. */
  void declared(Stream<NameContext> names) {
    Map<String, NameContext> seen = new HashMap<>();
    names.forEach(
        name -> {
          NameContext first = seen.putIfAbsent(name.getText(), name);
          if (first != null) {
            add(name, "'" + name.getText() + "' is already declared at " + Place.of(first));
          } else if (SourceVersion.isKeyword(name.getText())) {
            add(name, "'" + name.getText() + "' is a keyword of Java, and cannot be a name");
          }
        });
  }

  void throwIfAny() {
    if (!problems.isEmpty()) {
      throw new BadInputException(List.copyOf(problems));
    }
  }
}
