package org.fedevs.cosim.internal.binding;

import java.util.Optional;
import org.fedevs.cosim.internal.fom.ClassKind;
import org.fedevs.cosim.internal.fom.FomClass;
import org.fedevs.cosim.internal.mapping.ClassMapping;
import org.fedevs.internal.tree.PortNode;

/**
 * One port and the class that it is bound to. The ports of a binding that publishes are outputs,
 * and those of one that subscribes are inputs.
 *
 * @param number the position among all bindings
 * @param instance the name of the one object that is published; empty if values or the RTI name it
 * @param discover the port for the names of objects that appear
 * @param remove the port for the names of objects that go
 */
public record Binding(
    int number,
    boolean publishes,
    PortNode port,
    FomClass type,
    ClassMapping mapping,
    String instance,
    Optional<PortNode> discover,
    Optional<PortNode> remove) {
  /** Whether the class is one of objects. */
  public boolean isObject() {
    return type.kind() == ClassKind.OBJECT;
  }

  /** The class's name with its root. */
  public String className() {
    return type.fullName();
  }
}
