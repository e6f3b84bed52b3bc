package org.fedevs.ted.internal.generate;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fedevs.ted.internal.check.Architecture;
import org.fedevs.ted.internal.check.Constant;
import org.fedevs.ted.internal.runtime.Entity;
import org.fedevs.ted.internal.runtime.Setup;
import org.jspecify.annotations.Nullable;

/** An architecture with its generated class. */
public final class Blueprint {
  private final Architecture architecture;
  private final boolean hasBehaviour;
  private final Constructor<? extends Entity> constructor;
  private final Map<String, Slot> constants = new LinkedHashMap<>();

  /** A constant and the field that holds it. */
  public record Slot(Constant declaration, Field field) {
    /** The value in one entity. */
    public @Nullable Object read(Entity entity) {
      try {
        return field.get(entity);
      } catch (IllegalAccessException e) {
        throw new LinkageError("constants are generated as public fields", e);
      }
    }
  }

  Blueprint(Architecture architecture, Class<? extends Entity> type) {
    this.architecture = architecture;
    this.hasBehaviour = architecture.hasBehaviour();
    try {
      constructor = type.getConstructor(Setup.class);
      for (Constant constant : architecture.constants()) {
        constants.put(constant.name(), new Slot(constant, type.getField(constant.name())));
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the class of " + architecture.name() + " lacks a member", e);
    }
  }

  /** The declarations. */
  public Architecture architecture() {
    return architecture;
  }

  /** Whether its entities need an atomic. */
  public boolean hasBehaviour() {
    return hasBehaviour;
  }

  /** The constants by name, in order of declaration. */
  public Map<String, Slot> constants() {
    return constants;
  }

  /**
   * Makes an entity, which works out its constants and declares its channels.
   *
   * @throws InvocationTargetException with whatever the model's own code threw
   */
  public Entity create(Setup setup) throws InvocationTargetException {
    try {
      return constructor.newInstance(setup);
    } catch (InstantiationException | IllegalAccessException e) {
      throw new LinkageError("architectures are generated as public classes", e);
    }
  }
}
