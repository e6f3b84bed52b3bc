package org.fedevs.palladio.internal.architecture;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fedevs.palladio.extension.ComponentInstance;
import org.fedevs.palladio.extension.Element;
import org.fedevs.palladio.extension.Key;
import org.fedevs.palladio.extension.Step;
import org.fedevs.palladio.internal.resource.Semaphore;
import org.jspecify.annotations.Nullable;

/** A basic component at the end of one path of assembly contexts. */
public final class Instance implements ComponentInstance {
  final List<Element> path;
  final Element component;
  final List<Assignments> parameters = new ArrayList<>();
  final Map<Element, Semaphore> semaphores = new LinkedHashMap<>();
  final Map<Element, Instance> providers = new HashMap<>();
  final Map<Element, Element> systemRoles = new HashMap<>();
  String name = "";
  @Nullable Container host;

  Instance(List<Element> path, Element component) {
    this.path = path;
    this.component = component;
  }

  /** The instance whose behaviour a step belongs to. */
  public static Instance of(Step step) {
    return (Instance) step.get(Key.COMPONENT);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Element component() {
    return component;
  }

  @Override
  public Element container() {
    return host().element;
  }

  /** The container on which the instance runs now. */
  public Container host() {
    return requireNonNull(host);
  }

  /** The instance that serves a required role now, if there is one. */
  public @Nullable Instance provider(Element role) {
    return providers.get(role);
  }

  /** The system's required role to which a role is delegated, if it is. */
  public @Nullable Element systemRole(Element role) {
    return systemRoles.get(role);
  }

  /** The layers of component parameters; a later one sees and overrides those before it. */
  public List<Assignments> parameters() {
    return parameters;
  }

  /** This instance's copy of a passive resource. */
  public Semaphore semaphore(Element passiveResource) {
    Semaphore semaphore = semaphores.get(passiveResource);
    if (semaphore == null) {
      throw new IllegalStateException(
          passiveResource + " belongs to another component than " + name);
    }
    return semaphore;
  }
}
