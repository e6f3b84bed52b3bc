package org.fedevs.cosim.internal.fom;

/** The two class trees of a FOM, with the words that each uses. */
public enum ClassKind {
  /** Classes of objects, which have attributes. */
  OBJECT("object", "attribute"),
  /** Classes of interactions, which have parameters. */
  INTERACTION("interaction", "parameter");

  /** The element that holds the tree. */
  public final String sectionTag;

  /** The element of a class. */
  public final String classTag;

  /** The element of a member, which is also what messages call it. */
  public final String memberTag;

  /** The name of the root class. */
  public final String root;

  private final String word;

  ClassKind(String word, String memberTag) {
    this.word = word;
    this.memberTag = memberTag;
    sectionTag = word + "s";
    classTag = word + "Class";
    root = "HLA" + word + "Root";
  }

  /** Whether this names the root, as IEEE 1516 or as HLA 1.3 does. */
  boolean isRoot(String name) {
    return name.equalsIgnoreCase(root) || name.equalsIgnoreCase(word + "Root");
  }

  @Override
  public String toString() {
    return word;
  }
}
