package org.fedevs.ted.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fedevs.ted.internal.syntax.TedParser.ConstantContext;
import org.fedevs.ted.internal.syntax.TedParser.ExpressionContext;
import org.fedevs.ted.internal.syntax.TedParser.TypeContext;
import org.fedevs.ted.internal.syntax.TedParser.VariableContext;

/** A constant of an entity or an architecture. */
public record Constant(Kind kind, TypeContext type, VariableContext variable) {
  /** Where a constant's value comes from. */
  public enum Kind {
    /** The configuration, or else the parent, or else its default. */
    CONST,
    /** Its expression. */
    FINAL,
    /** The nearest ancestor that has a constant of its name. */
    INHERITED
  }

  static List<Constant> of(List<ConstantContext> declarations) {
    List<Constant> constants = new ArrayList<>();
    for (ConstantContext declaration : declarations) {
      Kind kind = Kind.valueOf(declaration.kind.getText().toUpperCase(Locale.ROOT));
      declaration.variable().forEach(v -> constants.add(new Constant(kind, declaration.type(), v)));
    }
    return constants;
  }

  /** Its name. */
  public String name() {
    return variable.getStart().getText();
  }

  /** The expression after its equals sign. */
  public Optional<ExpressionContext> expression() {
    return Optional.ofNullable(variable.expression());
  }
}
