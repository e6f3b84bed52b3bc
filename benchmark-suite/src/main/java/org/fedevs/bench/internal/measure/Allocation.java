package org.fedevs.bench.internal.measure;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** The JVM's counts of allocated bytes. Each is negative where the JVM does not keep it. */
public final class Allocation {
  private static final long UNKNOWN = -1;
  private static final Object THREADS = ManagementFactory.getThreadMXBean();

  private Allocation() {}

  /** What the calling thread has allocated so far. */
  public static long byThisThread() {
    return THREADS instanceof ThreadMXBean counts
        ? counts.getCurrentThreadAllocatedBytes()
        : UNKNOWN;
  }

  /** Ended threads included. The method exists from JDK 17.0.9 on, but not in the API of 17. */
  static long byAllThreads() {
    try {
      return (long) ThreadMXBean.class.getMethod("getTotalThreadAllocatedBytes").invoke(THREADS);
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      return UNKNOWN;
    }
  }

  static long between(long before, long after) {
    return before < 0 ? UNKNOWN : Math.max(0, after - before);
  }
}
