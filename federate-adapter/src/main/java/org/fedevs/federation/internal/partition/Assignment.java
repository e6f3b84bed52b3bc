package org.fedevs.federation.internal.partition;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.tree.CoupledNode;
import org.fedevs.internal.tree.Node;
import org.fedevs.internal.tree.Nodes;

/** Which federate runs each atomic. Immutable. */
public final class Assignment {
  /** Stands for the federate of a coupled model whose atomics are in several. */
  public static final int SPLIT = -1;

  /** Stands for the federate of a coupled model without atomics. */
  public static final int NOBODY = -2;

  private final List<String> names;
  private final int[] owners;

  Assignment(List<String> names, int[] owners) {
    this.names = List.copyOf(names);
    this.owners = owners;
  }

  /** Federates named federate1 and so on. */
  static Assignment numbered(int federates, int[] owners) {
    return new Assignment(
        IntStream.rangeClosed(1, federates).mapToObj(number -> "federate" + number).toList(),
        owners);
  }

  /** One federate for the whole model. */
  public static Assignment whole(Plan plan) {
    return numbered(1, new int[plan.size()]);
  }

  /** The federates' names. */
  public List<String> names() {
    return names;
  }

  /** The number of federates. */
  public int federates() {
    return names.size();
  }

  /** The number of atomics. */
  public int atomics() {
    return owners.length;
  }

  /** The federate of an atomic. */
  public int owner(int atomic) {
    return owners[atomic];
  }

  /** The number of atomics in a federate. */
  public int size(int federate) {
    return (int) Arrays.stream(owners).filter(owner -> owner == federate).count();
  }

  /** By coupled model's number: its federate, {@link #SPLIT} or {@link #NOBODY}. */
  public int[] coupledOwners(Plan plan) {
    int[] found = new int[plan.coupled().size()];
    for (int number = found.length - 1; number >= 0; number--) {
      int common = NOBODY;
      for (Node child : Nodes.structure(plan.coupled().get(number)).children()) {
        int owner = owner(child, found);
        if (owner != NOBODY) {
          common = common == NOBODY || common == owner ? owner : SPLIT;
        }
      }
      found[number] = common;
    }
    return found;
  }

  /** The federate of any component, given the result of {@link #coupledOwners}. */
  public int owner(Node component, int[] coupledOwners) {
    return (component instanceof CoupledNode ? coupledOwners : owners)[Nodes.number(component)];
  }
}
