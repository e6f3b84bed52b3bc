package org.fedevs.palladio.extension;

import java.util.List;
import java.util.Optional;
import org.fedevs.error.Problem;
import org.fedevs.palladio.expression.Expression;

/**
 * An element of a Palladio file, read through the metamodel's own feature names. It is immutable,
 * and there is one object for each element.
 *
 * <p>A feature that is missing, unreadable or dangling is a {@code BadInputException} that names
 * the file and line. Look-ups are not meant for the hot path: do them before the run.
 */
public interface Element {
  /** The metamodel class, such as {@code InternalAction}. */
  String type();

  /** The id, or the empty string. */
  String id();

  /** The entity name; {@code aName} if there is none, as in Palladio. */
  String name();

  /** The containing element; empty for a file's root. */
  Optional<Element> parent();

  /** An attribute's text. */
  Optional<String> attribute(String name);

  /** An attribute that is a finite number. */
  double number(String attribute, double fallback);

  /** An attribute that is a whole number. */
  int integer(String attribute, int fallback);

  /** An attribute that is true or false; false if it is absent. */
  boolean flag(String attribute);

  /** The elements that a feature contains, in file order. */
  List<Element> children(String feature);

  /** The one element that a feature contains. */
  Element child(String feature);

  /** The elements that a feature refers to, however the reference is spelt. */
  List<Element> references(String feature);

  /** The one element that a feature refers to. */
  Element reference(String feature);

  /** The expression that a feature contains. */
  Expression expression(String feature);

  /** The application of a stereotype to this element; its attributes are the tagged values. */
  Optional<Element> stereotype(String name);

  /** A mistake in this element, placed at its file and line. */
  Problem problem(String cause);
}
