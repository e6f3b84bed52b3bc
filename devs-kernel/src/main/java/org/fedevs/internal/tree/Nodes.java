package org.fedevs.internal.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fedevs.internal.hash.PathHash;
import org.jspecify.annotations.Nullable;

/** Reads a model tree. Static, so that none of it shows in a model's subclass. */
public final class Nodes {
  private Nodes() {}

  /** The enclosing model; null for the root. */
  public static @Nullable CoupledNode parent(Node node) {
    return node.parent;
  }

  /** All that a coupled model declares. */
  public static Structure structure(CoupledNode node) {
    return node.structure;
  }

  /** The name without its index. */
  public static String baseName(Node node) {
    return node.name;
  }

  /** The position in an array of siblings; negative for a component that is in none. */
  public static int index(Node node) {
    return node.index;
  }

  /** The depth-first number, counted apart for atomic and coupled models. */
  public static int number(Node node) {
    return node.number;
  }

  /** Numbers a component. Parents must be numbered before their children. */
  public static void number(Node node, int number) {
    node.number = number;
    if (node instanceof CoupledNode coupled) {
      coupled.structure.freeze();
      coupled.childPathHash =
          node.parent == null ? PathHash.EMPTY : PathHash.append(pathHash(node), '.');
    }
  }

  /** The hash of a numbered component's path. */
  public static long pathHash(Node node) {
    CoupledNode parent = node.parent;
    if (parent == null) {
      return PathHash.EMPTY;
    }
    long hash = PathHash.append(parent.childPathHash, node.name);
    return node.index == Node.NO_INDEX ? hash : PathHash.appendIndex(hash, node.index);
  }

  /** An atomic's place in its scheduler's event set. */
  public static int slot(AtomicNode atomic) {
    return atomic.slot;
  }

  /** Gives an atomic its place in an event set. */
  public static void slot(AtomicNode atomic, int slot) {
    atomic.slot = slot;
  }

  /** Whether an atomic is or was part of a run. */
  public static boolean started(AtomicNode atomic) {
    return atomic.context != null;
  }

  /** The component that declared a port or result. */
  public static Node owner(Member member) {
    return member.owner;
  }

  /** The atomic that an input belongs to. */
  public static AtomicNode receiver(InputNode input) {
    return (AtomicNode) input.owner;
  }

  /** An output's number among all outputs. */
  public static int id(OutputNode output) {
    return output.id;
  }

  /** Numbers an output. */
  public static void id(OutputNode output, int id) {
    output.id = id;
  }

  /** An atomic's output with a number. */
  public static OutputNode output(AtomicNode atomic, int id) {
    for (Member member = atomic.members; member != null; member = member.previous) {
      if (member instanceof OutputNode output && output.id == id) {
        return output;
      }
    }
    throw new IllegalArgumentException(atomic + " has no output " + id);
  }

  /** The inputs that an address list stands for. */
  public static List<InputNode> receivers(AddressNode addresses) {
    return addresses.receivers;
  }

  /** A component's members of one kind, in order of declaration. */
  public static <M extends Member> List<M> members(Node node, Class<M> kind) {
    List<M> found = new ArrayList<>(2);
    for (Member member = node.members; member != null; member = member.previous) {
      if (kind.isInstance(member)) {
        found.add(kind.cast(member));
      }
    }
    Collections.reverse(found);
    return found;
  }

  /** The member declared last. With {@link #previous}, it spares large models a list per atomic. */
  public static @Nullable Member last(Node node) {
    return node.members;
  }

  /** The member that the same component declared before this one. */
  public static @Nullable Member previous(Member member) {
    return member.previous;
  }

  /** A component's declarations of one kind, in order. */
  public static <C extends Declared.Content> List<C> declared(Node node, Class<C> kind) {
    List<C> found = new ArrayList<>(0);
    for (Member member = node.members; member != null; member = member.previous) {
      if (member instanceof Declared declared && kind.isInstance(declared.content())) {
        found.add(0, kind.cast(declared.content()));
      }
    }
    return found;
  }

  /** The component at a path below {@code root}; the empty path is the root itself. */
  public static Optional<Node> find(CoupledNode root, String path) {
    Optional<Node> found = Optional.of(root);
    for (String name : path.isEmpty() ? new String[0] : path.split("\\.", -1)) {
      found = found.flatMap(node -> child(node, name));
    }
    return found;
  }

  /** The port of one kind at a path below {@code root}, such as {@code client[3].answers}. */
  public static <P extends PortNode> Optional<P> findPort(
      CoupledNode root, String path, Class<P> kind) {
    int dot = path.lastIndexOf('.');
    String name = path.substring(dot + 1);
    return find(root, path.substring(0, Math.max(dot, 0))).stream()
        .flatMap(node -> members(node, kind).stream())
        .filter(port -> port.name.equals(name))
        .findFirst();
  }

  private static Optional<Node> child(Node node, String name) {
    return node instanceof CoupledNode coupled
        ? coupled.structure.children().stream().filter(c -> c.name().equals(name)).findFirst()
        : Optional.empty();
  }
}
