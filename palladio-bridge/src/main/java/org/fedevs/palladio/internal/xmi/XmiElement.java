package org.fedevs.palladio.internal.xmi;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fedevs.error.BadInputException;
import org.fedevs.error.Problem;
import org.fedevs.internal.io.Numbers;
import org.fedevs.palladio.expression.Expression;
import org.fedevs.palladio.extension.Element;
import org.jspecify.annotations.Nullable;

/**
 * An element as it was read. Only the reader changes it; references are resolved when asked for.
 */
final class XmiElement implements Element {
  final Document document;
  final String feature;
  final int line;
  final Map<String, String> attributes;
  final List<XmiElement> contents = new ArrayList<>(0);
  final List<Href> hrefs = new ArrayList<>(0);

  private final @Nullable XmiElement parent;
  private final String type;

  /** A reference that is written as a child element. */
  record Href(String feature, String uri, int line) {}

  XmiElement(
      Document document,
      @Nullable XmiElement parent,
      String feature,
      String type,
      int line,
      Map<String, String> attributes) {
    this.document = document;
    this.parent = parent;
    this.feature = feature;
    this.type = type;
    this.line = line;
    this.attributes = attributes;
  }

  @Override
  public String type() {
    return type;
  }

  @Override
  public String id() {
    return attributes.getOrDefault("id", "");
  }

  @Override
  public String name() {
    return attributes.getOrDefault("entityName", "aName");
  }

  @Override
  public Optional<Element> parent() {
    return Optional.ofNullable(parent);
  }

  @Override
  public Optional<String> attribute(String name) {
    return Optional.ofNullable(attributes.get(name));
  }

  @Override
  public double number(String attribute, double fallback) {
    double value = parsed(attribute, Numbers::parseDouble, fallback);
    if (!Double.isFinite(value)) {
      throw new BadInputException(problem(attribute + " must be finite"));
    }
    return value;
  }

  @Override
  public int integer(String attribute, int fallback) {
    return parsed(attribute, Numbers::parseInt, fallback);
  }

  @Override
  public boolean flag(String attribute) {
    String text = attributes.getOrDefault(attribute, "false").strip();
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "1" -> true;
      case "false", "0" -> false;
      default ->
          throw new BadInputException(
              problem(attribute + " is '" + text + "', which is neither true nor false"));
    };
  }

  private <T> T parsed(String attribute, Function<String, T> parser, T fallback) {
    try {
      return attribute(attribute).map(parser).orElse(fallback);
    } catch (NumberFormatException e) {
      throw new BadInputException(problem(attribute + ": " + e.getMessage()), e);
    }
  }

  @Override
  public List<Element> children(String feature) {
    return contents.stream()
        .filter(child -> child.feature.equals(feature))
        .<Element>map(child -> child)
        .toList();
  }

  @Override
  public Element child(String feature) {
    return only(feature, children(feature));
  }

  @Override
  public List<Element> references(String feature) {
    List<Element> targets = new ArrayList<>();
    for (String word : attributes.getOrDefault(feature, "").split("\\s+", -1)) {
      // In an attribute, the target's class may stand before its URI, as prefix:Class.
      boolean isClass = word.contains(":") && !word.contains("#") && !document.has(word);
      if (!word.isEmpty() && !isClass) {
        targets.add(
            document.resolve(new Href(feature, word.contains("#") ? word : "#" + word, line)));
      }
    }
    for (Href href : hrefs) {
      if (href.feature.equals(feature)) {
        targets.add(document.resolve(href));
      }
    }
    return targets;
  }

  @Override
  public Element reference(String feature) {
    return only(feature, references(feature));
  }

  private Element only(String feature, List<Element> found) {
    if (found.size() != 1) {
      throw new BadInputException(
          problem(
              found.isEmpty()
                  ? "lacks its " + feature
                  : "has " + found.size() + " of " + feature + ", but may have only one"));
    }
    return found.get(0);
  }

  @Override
  public Expression expression(String feature) {
    XmiElement holder = (XmiElement) child(feature);
    try {
      return document.workspace.expression(holder.attribute("specification").orElse(""));
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          Problem.at(document.file, holder.line, this + ": " + e.getMessage()), e);
    }
  }

  @Override
  public Optional<Element> stereotype(String name) {
    return document.workspace.stereotypes().stream()
        .filter(
            applied ->
                applied.type().equals(name) && applied.references("appliedTo").contains(this))
        .findFirst();
  }

  @Override
  public Problem problem(String cause) {
    return Problem.at(document.file, line, this + ": " + cause);
  }

  @Override
  public String toString() {
    return attributes.containsKey("entityName") ? type + " '" + name() + "'" : type;
  }
}
