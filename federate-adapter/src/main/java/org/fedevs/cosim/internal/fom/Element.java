package org.fedevs.cosim.internal.fom;

import java.util.ArrayList;
import java.util.List;

/**
 * A node of an object model, in the shape of IEEE 1516-2010 whatever format it came from. XML
 * attributes are children too, which is all that sets 1516-2000 apart.
 */
public final class Element {
  private final String tag;
  private final String place;
  private final List<Element> children = new ArrayList<>(0);
  private String text = "";

  /** An empty element; {@code place} is its file and line. */
  public Element(String tag, String place) {
    this.tag = tag;
    this.place = place;
  }

  /** The name without a prefix. */
  public String tag() {
    return tag;
  }

  /** The file and line. */
  public String place() {
    return place;
  }

  /** Adds an empty child and returns it. */
  public Element add(String childTag) {
    return add(new Element(childTag, place));
  }

  /** Adds a child and returns it. */
  public Element add(Element child) {
    children.add(child);
    return child;
  }

  /** Adds a child that holds only text, and returns this element. */
  public Element with(String childTag, String childText) {
    add(childTag).setText(childText);
    return this;
  }

  /** The children with a tag, in order. */
  public List<Element> all(String childTag) {
    return children.stream().filter(child -> child.tag.equals(childTag)).toList();
  }

  /** The text of the first child with a tag; empty if there is none. */
  public String get(String childTag) {
    for (Element child : children) {
      if (child.tag.equals(childTag)) {
        return child.text;
      }
    }
    return "";
  }

  /** The text of the child {@code name}. */
  public String name() {
    return get("name");
  }

  /** The text, without space around it. */
  public String text() {
    return text;
  }

  void setText(String value) {
    text = value.strip();
  }

  List<Element> children() {
    return children;
  }
}
