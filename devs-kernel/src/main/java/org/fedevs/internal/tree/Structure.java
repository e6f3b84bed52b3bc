package org.fedevs.internal.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** All that a coupled model declares. Nothing is judged here: the check reports it all at once. */
public final class Structure {
  private final CoupledNode owner;
  private final ArrayList<Node> children = new ArrayList<>();
  private final ArrayList<PortNode> sources = new ArrayList<>();
  private final ArrayList<PortNode> targets = new ArrayList<>();

  /** Reaches only as far as the last coupling that is not plain. */
  private final ArrayList<Passage> passages = new ArrayList<>();

  private List<List<Node>> select = List.of();
  private boolean parallel;
  private double defaultUntil = Double.POSITIVE_INFINITY;
  private boolean frozen;

  Structure(CoupledNode owner) {
    this.owner = owner;
  }

  /** Adds a child under a name. */
  public void add(String name, Node child) {
    add(name, Node.NO_INDEX, child);
  }

  /** Adds a child as one element of an array. */
  public void add(String name, int index, Node child) {
    requireOpen();
    Objects.requireNonNull(name, "a component needs a name");
    if (child.parent != null || child == owner) {
      throw new IllegalArgumentException(
          "'" + name + "' is already in the model, as " + child + "; make a new instance");
    }
    child.parent = owner;
    child.name = name;
    child.index = index;
    children.add(child);
  }

  /** Adds a coupling and returns its position. */
  public int couple(PortNode source, PortNode target) {
    requireOpen();
    Objects.requireNonNull(source, "a coupling's source is null; is its port declared later?");
    Objects.requireNonNull(target, "a coupling's target is null; is its port declared later?");
    sources.add(source);
    targets.add(target);
    return sources.size() - 1;
  }

  /** The children, in order of declaration. */
  public List<Node> children() {
    return Collections.unmodifiableList(children);
  }

  /** The number of couplings. */
  public int couplings() {
    return sources.size();
  }

  /** Where a coupling starts. */
  public PortNode source(int coupling) {
    return sources.get(coupling);
  }

  /** Where a coupling ends: a port, or an {@link AddressNode}. */
  public PortNode target(int coupling) {
    return targets.get(coupling);
  }

  /** What a coupling does to the values that pass it. */
  public Passage passage(int coupling) {
    return coupling < passages.size() ? passages.get(coupling) : Passage.PLAIN;
  }

  /** Sets what a coupling does to the values that pass it. */
  public void passage(int coupling, Passage passage) {
    requireOpen();
    while (passages.size() <= coupling) {
      passages.add(Passage.PLAIN);
    }
    // Loops declare like couplings in a row, and those can share one description.
    boolean repeated = coupling > 0 && passages.get(coupling - 1).equals(passage);
    passages.set(coupling, repeated ? passages.get(coupling - 1) : passage);
  }

  /** Select's lists: none for the order of declaration, one for priorities, more for a table. */
  public List<List<Node>> select() {
    return select;
  }

  /** Replaces Select's lists. */
  public void select(List<List<Node>> lists) {
    requireOpen();
    select = lists;
  }

  /** Whether the model asks for Parallel DEVS when it is the root. */
  public boolean parallel() {
    return parallel;
  }

  /** Sets whether the model asks for Parallel DEVS. */
  public void parallel(boolean parallel) {
    requireOpen();
    this.parallel = parallel;
  }

  /** The end time of a run that names none; infinite if the model names none either. */
  public double defaultUntil() {
    return defaultUntil;
  }

  /** Sets the end time of a run that names none. */
  public void defaultUntil(double time) {
    requireOpen();
    defaultUntil = time;
  }

  /** Ends declarations, and gives back the lists' spare room. */
  void freeze() {
    frozen = true;
    children.trimToSize();
    sources.trimToSize();
    targets.trimToSize();
    passages.trimToSize();
  }

  private void requireOpen() {
    if (frozen) {
      throw new IllegalStateException(owner + " cannot change its structure once it has started");
    }
  }
}
