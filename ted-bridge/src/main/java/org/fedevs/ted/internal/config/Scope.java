package org.fedevs.ted.internal.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The rules that concern one entity and those below it. */
public final class Scope {
  /** The name under which rules bind an entity to an architecture. */
  public static final String ARCHITECTURE = "architecture";

  private final Selector byEntity;
  private final List<Selector> selectors;

  Scope(Selector byEntity, List<Selector> selectors) {
    this.byEntity = byEntity;
    this.selectors = selectors;
  }

  /** The scope of a subentity; its index is negative if it is in no array. */
  public Scope child(String name, int index, String entity) {
    List<Selector> matches = new ArrayList<>();
    long position = index < 0 ? Long.MIN_VALUE : index;
    byEntity.collect(entity, position, matches);
    selectors.forEach(selector -> selector.collect(name, position, matches));
    return new Scope(byEntity, List.copyOf(matches));
  }

  /**
   * Notes the constants that this entity lets rules set, which tells a misspelt rule from a good
   * one.
   */
  public void offer(Set<String> constants) {
    for (Selector selector : selectors) {
      selector.offered = constants;
      selector.rules.forEach(
          (name, rule) -> rule.used |= name.equals(ARCHITECTURE) || constants.contains(name));
    }
  }

  /** The rule that decides a constant: the last setting, or else the file's last assignment. */
  public Optional<Rule> rule(String constant) {
    Rule best = null;
    for (Selector selector : selectors) {
      Rule rule = selector.rules.get(constant);
      if (rule != null && (best == null || rule.outranks(best))) {
        best = rule;
      }
    }
    return Optional.ofNullable(best);
  }
}
