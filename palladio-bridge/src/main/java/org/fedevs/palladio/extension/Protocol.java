package org.fedevs.palladio.extension;

/** The interpreters chosen for an element, in priority order. {@link Setup#protocol} makes it. */
public interface Protocol {
  /** The element that the interpreters serve. */
  Element element();
}
