package org.fedevs.federation.internal.protocol;

import java.io.IOException;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.fedevs.federation.internal.partition.Assignment;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.tree.InputNode;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.value.Codec;

/**
 * Names inputs for the wire, as their atomic's number and their place among its inputs, and knows
 * their codecs. Only inputs that are used are looked up. For one thread.
 */
final class Wires {
  /** An input, with all that sending to it takes. */
  record Wire(InputNode input, int federate, int atomic, int place, Codec<Object> codec) {}

  private final Plan plan;
  private final Assignment assignment;
  private final Wire[][] byAtomic;
  private final IdentityHashMap<InputNode, Wire> byInput = new IdentityHashMap<>();
  private final Map<Type, Codec<Object>> codecs = new HashMap<>();

  Wires(Plan plan, Assignment assignment) {
    this.plan = plan;
    this.assignment = assignment;
    byAtomic = new Wire[plan.size()][];
  }

  Wire of(InputNode input) {
    Wire known = byInput.get(input);
    return known != null ? known : learn(input);
  }

  /** The input that a peer has named. */
  Wire at(int atomic, int place) throws IOException {
    if (atomic >= 0 && atomic < byAtomic.length) {
      Wire[] wires = byAtomic[atomic] != null ? byAtomic[atomic] : lookUp(atomic);
      if (place >= 0 && place < wires.length) {
        return wires[place];
      }
    }
    throw new IOException("atomic " + atomic + " has no input " + place);
  }

  private Wire learn(InputNode input) {
    for (Wire wire : lookUp(Nodes.number(Nodes.owner(input)))) {
      byInput.put(wire.input, wire);
    }
    return of(input);
  }

  private Wire[] lookUp(int atomic) {
    List<InputNode> inputs = Nodes.members(plan.atomic(atomic), InputNode.class);
    Wire[] wires = new Wire[inputs.size()];
    for (int place = 0; place < wires.length; place++) {
      InputNode input = inputs.get(place);
      Codec<Object> codec = codecs.computeIfAbsent(input.type(), type -> plan.codecs().wire(type));
      wires[place] = new Wire(input, assignment.owner(atomic), atomic, place, codec);
    }
    byAtomic[atomic] = wires;
    return wires;
  }
}
