package org.fedevs.internal.plan;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.fedevs.internal.tree.AtomicNode;
import org.fedevs.model.Atomic;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/** What an atomic's class overrides and calls, so that schedulers can leave the rest out. */
public final class Traits {
  private static final int METHOD_REFERENCE = 10;

  private static final ClassValue<Traits> BY_CLASS =
      new ClassValue<>() {
        @Override
        protected Traits computeValue(Class<?> type) {
          return new Traits(type);
        }
      };

  private final List<Class<?>> lineage = new ArrayList<>();
  private final boolean external;
  private final boolean confluent;
  private volatile @Nullable Boolean callsStop;

  private Traits(Class<?> type) {
    for (Class<?> level = type; level != Atomic.class; level = level.getSuperclass()) {
      lineage.add(level);
    }
    external = overrides("external");
    confluent = overrides("confluent");
  }

  /** The traits of an atomic's class. */
  public static Traits of(AtomicNode atomic) {
    return BY_CLASS.get(atomic.getClass());
  }

  /** Whether the class overrides {@code external()}. */
  public boolean hasExternal() {
    return external;
  }

  /** Whether the class overrides {@code confluent()}. */
  public boolean hasConfluent() {
    return confluent;
  }

  /** Whether the class has a call to {@code stop()}, or its code cannot be read. */
  public boolean mayStop() {
    Boolean known = callsStop;
    if (known == null) {
      known = lineage.stream().anyMatch(this::refersToStop);
      callsStop = known;
    }
    return known;
  }

  private boolean overrides(String name) {
    try {
      for (Class<?> level : lineage) {
        for (Method method : level.getDeclaredMethods()) {
          if (method.getName().equals(name) && method.getParameterCount() == 0) {
            return true;
          }
        }
      }
      return false;
    } catch (LinkageError unreadable) {
      return true;
    }
  }

  // stop() is protected, so any call to it is in the constant pool of one of the atomic's classes.
  private boolean refersToStop(Class<?> level) {
    try (InputStream code = level.getResourceAsStream("/" + internalName(level) + ".class")) {
      if (code == null) {
        return true;
      }
      byte[] bytes = code.readAllBytes();
      // The pool's layout is stable, and ASM would refuse versions newer than itself.
      bytes[6] = 0;
      bytes[7] = (byte) Opcodes.V17;
      ClassReader reader = new ClassReader(bytes);
      char[] buffer = new char[reader.getMaxStringLength()];
      for (int item = 1; item < reader.getItemCount(); item++) {
        int offset = reader.getItem(item);
        if (offset > 0 && reader.readByte(offset - 1) == METHOD_REFERENCE) {
          int signature = reader.getItem(reader.readUnsignedShort(offset + 2));
          if (reader.readUTF8(signature, buffer).equals("stop")
              && reader.readUTF8(signature + 2, buffer).equals("()V")
              && isOwnClass(reader.readClass(offset, buffer))) {
            return true;
          }
        }
      }
      return false;
    } catch (IOException | IllegalArgumentException unreadable) {
      return true;
    }
  }

  private boolean isOwnClass(String name) {
    return name.equals(internalName(Atomic.class))
        || lineage.stream().anyMatch(level -> internalName(level).equals(name));
  }

  private static String internalName(Class<?> type) {
    return type.getName().replace('.', '/');
  }
}
