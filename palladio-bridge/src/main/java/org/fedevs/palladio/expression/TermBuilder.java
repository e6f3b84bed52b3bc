package org.fedevs.palladio.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.fedevs.internal.io.Numbers;
import org.fedevs.palladio.internal.stoex.StoExParser;
import org.fedevs.random.RandomStream;

/** Compiles one parse tree into terms, working out the constant parts at once. */
final class TermBuilder {
  private static final List<String> CHARACTERISATIONS =
      List.of("VALUE", "BYTESIZE", "NUMBER_OF_ELEMENTS", "TYPE", "STRUCTURE");

  private boolean readsVariables;

  boolean readsVariables() {
    return readsVariables;
  }

  Term build(ParseTree tree) {
    if (tree instanceof StoExParser.LiteralContext literal) {
      return new Term.Constant(value(literal));
    } else if (tree instanceof StoExParser.VariableContext variable) {
      return variable(variable.NAME().stream().map(TerminalNode::getText).toList());
    } else if (tree instanceof StoExParser.CallContext call) {
      return Functions.call(
          call.NAME().getText(), call.conjunction().stream().map(this::build).toList());
    } else if (tree instanceof StoExParser.DistributionContext distribution) {
      return distribution(distribution);
    } else if (tree.getChildCount() == 1) {
      return build(tree.getChild(0));
    } else if (tree instanceof StoExParser.AtomContext parentheses) {
      return build(parentheses.conditional());
    } else if (tree instanceof StoExParser.UnaryContext unary) {
      return unary(unary.getChild(0).getText(), build(unary.unary()));
    } else if (tree instanceof StoExParser.ConditionalContext conditional) {
      Term test = build(conditional.conjunction(0));
      Term yes = build(conditional.conjunction(1));
      Term no = build(conditional.conjunction(2));
      return (variables, random) ->
          (Values.truth(test.evaluate(variables, random)) ? yes : no).evaluate(variables, random);
    }
    Term chain = build(tree.getChild(0));
    for (int i = 1; i < tree.getChildCount(); i += 2) {
      chain =
          binary(Values.operator(tree.getChild(i).getText()), chain, build(tree.getChild(i + 1)));
    }
    return chain;
  }

  private static Term unary(String symbol, Term operand) {
    UnaryOperator<Object> operator =
        symbol.equals("-") ? Values::negate : value -> !Values.truth(value);
    return folded(
        (variables, random) -> operator.apply(operand.evaluate(variables, random)), operand);
  }

  private static Term binary(Values.Operator operator, Term left, Term right) {
    return folded(
        (variables, random) ->
            operator.apply(left.evaluate(variables, random), right.evaluate(variables, random)),
        left,
        right);
  }

  private static Term folded(Term term, Term... operands) {
    if (!Arrays.stream(operands).allMatch(Term.Constant.class::isInstance)) {
      return term;
    }
    try {
      return new Term.Constant(term.evaluate(Variables.NONE, RandomStream.of(0, 0)));
    } catch (IllegalArgumentException mistake) {
      // A conditional may never evaluate it.
      return term;
    }
  }

  private Term variable(List<String> parts) {
    String name = String.join(".", parts);
    if (parts.size() == 1 || !CHARACTERISATIONS.contains(parts.get(parts.size() - 1))) {
      throw new IllegalArgumentException(
          "the variable " + name + " must end in one of ." + String.join(", .", CHARACTERISATIONS));
    }
    readsVariables = true;
    return new Term.Read(name.intern());
  }

  private static Term distribution(StoExParser.DistributionContext tree) {
    String kind = tree.DISTRIBUTION().getText();
    boolean mayBeOrdered = kind.equals("EnumPMF") || kind.equals("BoolPMF");
    if (tree.NAME() != null && !(mayBeOrdered && tree.NAME().getText().equals("ordered"))) {
      throw new IllegalArgumentException(kind + " does not take (" + tree.NAME().getText() + ")");
    }
    List<Distributions.Sample> samples = new ArrayList<>();
    for (StoExParser.SampleContext sample : tree.sample()) {
      Object value = value(sample.literal());
      samples.add(
          new Distributions.Sample(
              sample.minus == null ? value : Values.negate(value),
              Numbers.parseDouble(sample.probability.getText())));
    }
    return Distributions.literal(kind, samples);
  }

  private static Object value(StoExParser.LiteralContext literal) {
    String text = literal.getText();
    if (literal.INTEGER() != null) {
      return Numbers.parseInt(text);
    } else if (literal.DOUBLE() != null) {
      return Numbers.parseDouble(text);
    } else if (literal.BOOLEAN() != null) {
      return Boolean.valueOf(text);
    }
    return text.substring(1, text.length() - 1).translateEscapes();
  }
}
