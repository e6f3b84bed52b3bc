package org.fedevs.palladio.internal.interpreters;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fedevs.palladio.expression.Variables;
import org.fedevs.palladio.extension.Element;
import org.fedevs.palladio.extension.Protocol;
import org.fedevs.palladio.extension.Setup;
import org.fedevs.palladio.internal.architecture.Assembly;
import org.fedevs.palladio.internal.architecture.Instance;
import org.fedevs.palladio.internal.engine.Frame;

/** Finds the behaviour that answers a signature, in any instance or outside the system. */
final class Callees {
  private final Map<Element, List<Protocol>> byComponent = new HashMap<>();
  private final Map<Element, Protocol> bySystemRole = new HashMap<>();
  private final Element signature;

  /** Prepares every behaviour for the signature, since a rule may connect to any of them. */
  Callees(Element signature, Assembly assembly, Setup setup) {
    this.signature = signature;
    for (Element component : assembly.components()) {
      byComponent.put(
          component,
          component.children("serviceEffectSpecifications__BasicComponent").stream()
              .filter(seff -> seff.references("describedService__SEFF").contains(signature))
              .map(setup::protocol)
              .toList());
    }
    for (Element time : Outside.annotations(assembly.system(), Outside.SPECIFIED)) {
      if (time.type().equals(Outside.EXECUTION_TIME)
          && time.reference("signature_SpecifiedQoSAnnation").equals(signature)) {
        bySystemRole.put(time.reference("role_SpecifiedQoSAnnotation"), setup.protocol(time));
      }
    }
  }

  Protocol in(Instance callee) {
    List<Protocol> behaviours = byComponent.getOrDefault(callee.component(), List.of());
    if (behaviours.size() != 1) {
      throw new IllegalStateException(
          callee.component()
              + " needs exactly one behaviour for '"
              + signature.name()
              + "', but has "
              + behaviours.size());
    }
    return behaviours.get(0);
  }

  /** The call that goes through a required role as it is connected now. */
  Call through(Instance caller, Element role, Variables inputs, boolean usesNetwork) {
    Instance callee = caller.provider(role);
    if (callee != null) {
      return new Call(
          callee,
          in(callee),
          new Frame(inputs),
          usesNetwork ? caller.host().linkTo(callee.host()) : null);
    }
    Element systemRole = caller.systemRole(role);
    Protocol outside = bySystemRole.get(systemRole);
    if (outside == null) {
      throw new IllegalStateException(
          role
              + " of "
              + caller.name()
              + (systemRole == null
                  ? " is not connected"
                  : " leaves the system, which specifies no execution time for '"
                      + signature.name()
                      + "'"));
    }
    return new Call(null, outside, new Frame(inputs), null);
  }
}
