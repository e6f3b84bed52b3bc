package org.fedevs.legacy.internal.child;

/** What a child did wrong, worded to follow its name: "exited with status 3". */
final class Breach extends Exception {
  private static final long serialVersionUID = 1L;

  Breach(String deed) {
    super(deed);
  }

  String deed() {
    return String.valueOf(getMessage());
  }
}
