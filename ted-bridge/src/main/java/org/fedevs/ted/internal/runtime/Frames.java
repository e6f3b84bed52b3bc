package org.fedevs.ted.internal.runtime;

import org.jspecify.annotations.Nullable;

/**
 * What rewritten methods call to save and restore their local variables. The value comes first
 * among the arguments, since it may already lie on the operand stack.
 */
public final class Frames {
  private Frames() {}

  /** Whether the running process is unwinding into a wait, or rewinding out of one. */
  public static boolean switching(Entity entity) {
    return entity.host.switching;
  }

  /** Saves an int, or anything narrower. */
  public static void push(int value, Entity entity) {
    entity.host.running().pushNumber(value);
  }

  /** Saves a long. */
  public static void push(long value, Entity entity) {
    entity.host.running().pushNumber(value);
  }

  /** Saves a float. */
  public static void push(float value, Entity entity) {
    push(Float.floatToRawIntBits(value), entity);
  }

  /** Saves a double. */
  public static void push(double value, Entity entity) {
    push(Double.doubleToRawLongBits(value), entity);
  }

  /** Saves a reference. */
  public static void push(@Nullable Object value, Entity entity) {
    entity.host.running().pushObject(value);
  }

  /** Restores an int. */
  public static int popInt(Entity entity) {
    return (int) popLong(entity);
  }

  /** Restores a long. */
  public static long popLong(Entity entity) {
    return entity.host.running().popNumber();
  }

  /** Restores a float. */
  public static float popFloat(Entity entity) {
    return Float.intBitsToFloat(popInt(entity));
  }

  /** Restores a double. */
  public static double popDouble(Entity entity) {
    return Double.longBitsToDouble(popLong(entity));
  }

  /** Restores a reference. */
  public static @Nullable Object popObject(Entity entity) {
    return entity.host.running().popObject();
  }
}
