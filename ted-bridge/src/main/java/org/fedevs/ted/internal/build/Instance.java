package org.fedevs.ted.internal.build;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fedevs.error.BadInputException;
import org.fedevs.error.Problem;
import org.fedevs.internal.io.Suggestions;
import org.fedevs.ted.internal.check.Constant;
import org.fedevs.ted.internal.config.Conversion;
import org.fedevs.ted.internal.config.Rule;
import org.fedevs.ted.internal.config.Scope;
import org.fedevs.ted.internal.generate.Blueprint;
import org.fedevs.ted.internal.runtime.Channel;
import org.fedevs.ted.internal.runtime.Entity;
import org.fedevs.ted.internal.runtime.Limits;
import org.fedevs.ted.internal.runtime.Origins;
import org.fedevs.ted.internal.runtime.Setup;
import org.fedevs.ted.internal.syntax.Place;
import org.jspecify.annotations.Nullable;

/** One entity of a model: its place, its architecture and the sources of its constants. */
final class Instance implements Setup {
  private final Assembly assembly;
  private final @Nullable Instance parent;
  private final String place;
  private final String name;
  private final int index;
  private final int depth;
  private int entities = 1;
  private @Nullable Blueprint blueprint;
  private @Nullable Entity entity;

  /** Dropped once the entity is built, since this object lives as long as the model. */
  private @Nullable Construction construction;

  /** What is needed only until the entity is built. */
  private static final class Construction {
    final Scope scope;
    final Map<String, @Nullable Object> arguments = new HashMap<>();
    final Map<String, List<? extends Channel<?>>> channels = new LinkedHashMap<>();

    /** The constant that is being worked out; those before it are known. */
    @Nullable String current;

    Construction(Scope scope, Object[] namesAndValues) {
      this.scope = scope;
      for (int i = 0; i < namesAndValues.length; i += 2) {
        arguments.put((String) namesAndValues[i], namesAndValues[i + 1]);
      }
    }
  }

  /** The root. */
  Instance(Assembly assembly, String place) {
    this(assembly, null, place, "", -1);
  }

  private Instance(
      Assembly assembly, @Nullable Instance parent, String place, String name, int index) {
    this.assembly = assembly;
    this.parent = parent;
    this.place = place;
    this.name = name;
    this.index = index;
    this.depth = parent == null ? 0 : parent.depth + 1;
  }

  /** Builds this entity and all within it. Empty if a mistake, which is reported, stopped that. */
  Optional<Built> build(String entityName, Scope scope, Object[] arguments) {
    Construction parts = new Construction(scope, arguments);
    construction = parts;
    try {
      blueprint = bind(entityName, scope);
      if (blueprint == null || !assembly.admit(place)) {
        return Optional.empty();
      }
      scope.offer(assembly.settable(blueprint));
      if (!allConstantsAreSupplied(blueprint)) {
        return Optional.empty();
      }
      entity = blueprint.create(this);
      parts.current = null;
      if (isRoot()) {
        assembly.configuration.rootIsBuilt();
      }
      Interior interior = new Interior(assembly, this, blueprint, entity, parts.channels);
      entity.$layOut(interior);
      return interior.finish();
    } catch (InvocationTargetException e) {
      assembly.report(requireNonNull(e.getCause()), this);
    } catch (Exception | AssertionError | StackOverflowError | LinkageError e) {
      assembly.report(e, this);
    } finally {
      construction = null;
    }
    return Optional.empty();
  }

  /** Builds a subentity; its index is negative if it is in no array. */
  Optional<Built> buildChild(
      String declaredAt, String entityName, String childName, int childIndex, Object[] arguments) {
    if (depth >= Limits.DEPTH) {
      assembly.giveUp(
          declaredAt,
          "entities are nested more than " + Limits.DEPTH + " deep; does one contain itself?");
      return Optional.empty();
    }
    Instance child = new Instance(assembly, this, declaredAt, childName, childIndex);
    Optional<Built> built =
        child.build(
            entityName, construction().scope.child(childName, childIndex, entityName), arguments);
    entities += child.entities;
    return built;
  }

  boolean isRoot() {
    return parent == null;
  }

  /** A constant's value for the configuration's expressions; empty if there is no such constant. */
  Optional<Object> constant(String wanted) {
    Blueprint.Slot slot = blueprint == null ? null : blueprint.constants().get(wanted);
    if (slot == null) {
      return Optional.empty();
    }
    List<String> order = List.copyOf(requireNonNull(blueprint).constants().keySet());
    String current = construction().current;
    if (current != null && order.indexOf(wanted) >= order.indexOf(current)) {
      throw new IllegalArgumentException(
          "'"
              + wanted
              + "' is not known yet; '"
              + current
              + "' can use only the constants that are declared before it");
    }
    return Optional.ofNullable(slot.read(requireNonNull(entity)));
  }

  @Override
  public int index() {
    return Math.max(index, 0);
  }

  @Override
  public String path() {
    String own = index < 0 ? name : name + '[' + index + ']';
    return parent == null || parent.isRoot() ? own : parent.path() + '.' + own;
  }

  @Override
  public int entities() {
    return entities;
  }

  @Override
  public Path file(String relative) {
    return requireNonNull(blueprint).architecture().file().resolveSibling(relative);
  }

  @Override
  public Origins origins() {
    return assembly.compiled.origins();
  }

  @Override
  public boolean supplies(String constant) {
    return construction().arguments.containsKey(constant)
        || construction().scope.rule(constant).isPresent();
  }

  @Override
  public @Nullable Object value(Entity unfinished, String constant) {
    entity = unfinished;
    construction().current = constant;
    Blueprint.Slot slot = slot(constant);
    if (slot.declaration().kind() == Constant.Kind.INHERITED) {
      Instance owner = requireNonNull(ancestorWith(constant));
      return owner.slot(constant).read(requireNonNull(owner.entity));
    }
    Optional<Rule> rule = construction().scope.rule(constant);
    if (rule.isPresent()) {
      return rule.get().as(slot.field().getGenericType());
    }
    try {
      return Conversion.fromJava(construction().arguments.get(constant), slot.field().getType());
    } catch (IllegalArgumentException e) {
      throw new BadInputException(new Problem(place, constant + ": " + e.getMessage()), e);
    }
  }

  @Override
  public void declare(String channel, List<? extends Channel<?>> elements) {
    construction().channels.put(channel, elements);
  }

  @Override
  public String toString() {
    return isRoot() ? "the root" : "'" + path() + "'";
  }

  private @Nullable Blueprint bind(String entityName, Scope scope) {
    List<Blueprint> choices = assembly.compiled.blueprints(entityName);
    Optional<Rule> rule = scope.rule(Scope.ARCHITECTURE);
    if (rule.isEmpty() && choices.size() == 1) {
      return choices.get(0);
    }
    List<String> names = choices.stream().map(choice -> choice.architecture().name()).toList();
    if (rule.isEmpty()) {
      assembly.report(
          place,
          "unbound",
          this
              + " is unbound: "
              + entityName
              + " has the architectures "
              + String.join(", ", names)
              + "; choose one in the configuration, as in '"
              + entityName
              + ".architecture = "
              + names.get(0)
              + ";'");
      return null;
    }
    String chosen = rule.get().word();
    if (!names.contains(chosen)) {
      assembly.report(
          rule.get().place(),
          "",
          entityName + " has no architecture '" + chosen + "'" + Suggestions.hint(chosen, names));
      return null;
    }
    return choices.get(names.indexOf(chosen));
  }

  private boolean allConstantsAreSupplied(Blueprint own) {
    boolean all = true;
    for (Blueprint.Slot slot : own.constants().values()) {
      String fault = fault(slot);
      if (fault != null) {
        assembly.report(Place.of(slot.declaration().variable()).toString(), "", fault);
        all = false;
      }
    }
    return all;
  }

  private @Nullable String fault(Blueprint.Slot slot) {
    Constant constant = slot.declaration();
    String wanted = constant.name();
    if (constant.kind() != Constant.Kind.INHERITED) {
      return constant.expression().isPresent() || supplies(wanted)
          ? null
          : "the constant '"
              + wanted
              + "' of "
              + this
              + " is not set; give it a default, or set "
              + (isRoot() ? "" : path() + ".")
              + wanted
              + " in the configuration or with --set";
    }
    Instance owner = ancestorWith(wanted);
    if (owner == null) {
      return "no ancestor of " + this + " has a constant '" + wanted + "'";
    }
    Blueprint.Slot theirs = owner.slot(wanted);
    Type type = slot.field().getGenericType();
    boolean fits =
        type instanceof Class<?> plain
            ? plain.isAssignableFrom(theirs.field().getType())
            : type.equals(theirs.field().getGenericType());
    return fits
        ? null
        : "'"
            + wanted
            + "' is declared here as "
            + constant.type().getText()
            + ", but as "
            + theirs.declaration().type().getText()
            + " at "
            + Place.of(theirs.declaration().variable());
  }

  private @Nullable Instance ancestorWith(String constant) {
    Instance ancestor = parent;
    while (ancestor != null
        && !requireNonNull(ancestor.blueprint).constants().containsKey(constant)) {
      ancestor = ancestor.parent;
    }
    return ancestor;
  }

  private Blueprint.Slot slot(String constant) {
    return requireNonNull(requireNonNull(blueprint).constants().get(constant));
  }

  private Construction construction() {
    return requireNonNull(construction);
  }
}
