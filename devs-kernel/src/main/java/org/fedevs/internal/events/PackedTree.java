package org.fedevs.internal.events;

import java.util.Arrays;
import org.fedevs.internal.plan.IntList;

/**
 * A winner tree whose keys hold deadline and slot in one long, so that an update is one branch-free
 * minimum per level.
 *
 * <p>The bits of times that are not negative sort as the times do. A key is the distance of those
 * bits from a base, shifted left to make room for the slot, so nothing is rounded. Deadlines too
 * far from the base share one distance; when such a key wins, or a deadline falls below the base,
 * the tree is rebuilt on a new base. The more slots, the more often that happens, hence the limit.
 */
final class PackedTree extends EventSet {
  static final int MOST_SLOTS = 4096;

  private static final long PASSIVE = Long.MAX_VALUE;
  private static final long INFINITE_BITS = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

  private final int slotBits;
  private final int leaves;
  private final long far;
  private final long[] keys;
  private final long[] times;
  private long base;

  PackedTree(int slots) {
    slotBits = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(slots, 1) - 1));
    leaves = 1 << slotBits;
    far = (PASSIVE >>> slotBits) - 1;
    keys = new long[2 * leaves];
    times = new long[leaves];
    Arrays.fill(keys, PASSIVE);
    Arrays.fill(times, INFINITE_BITS);
  }

  @Override
  public void update(int slot, double deadline) {
    long bits = Double.doubleToRawLongBits(deadline);
    if (times[slot] == bits) {
      return;
    }
    times[slot] = bits;
    if (bits < base) {
      // Half the range is left below, so that falling deadlines do not rebuild every time.
      rebuild(Math.max(0, bits - far / 2));
      return;
    }
    long key = key(bits, slot);
    long[] tree = keys;
    for (int node = leaves + slot; node > 1; node >>= 1) {
      tree[node] = key;
      key = lesser(key, tree[node ^ 1]);
    }
    tree[1] = key;
  }

  @Override
  public double firstTime() {
    long distance = keys[1] >>> slotBits;
    return distance < far ? Double.longBitsToDouble(base + distance) : farTime();
  }

  @Override
  public int firstSlot() {
    return (int) keys[1] & (leaves - 1);
  }

  @Override
  public void collectFirst(IntList slots) {
    collect(1, keys[1] >>> slotBits, slots);
  }

  private void collect(int node, long distance, IntList slots) {
    if (keys[node] >>> slotBits != distance) {
      return;
    }
    if (node >= leaves) {
      slots.add(node - leaves);
    } else {
      collect(2 * node, distance, slots);
      collect(2 * node + 1, distance, slots);
    }
  }

  private double farTime() {
    if (keys[1] == PASSIVE) {
      return Double.POSITIVE_INFINITY;
    }
    long earliest = INFINITE_BITS;
    for (long time : times) {
      earliest = Math.min(earliest, time);
    }
    rebuild(Math.max(0, earliest - far / 4));
    return Double.longBitsToDouble(earliest);
  }

  private void rebuild(long newBase) {
    base = newBase;
    for (int slot = 0; slot < leaves; slot++) {
      keys[leaves + slot] = key(times[slot], slot);
    }
    for (int node = leaves - 1; node >= 1; node--) {
      keys[node] = lesser(keys[2 * node], keys[2 * node + 1]);
    }
  }

  private long key(long bits, int slot) {
    long passive = (INFINITE_BITS - 1 - bits) >> 63 >>> 1;
    return lesser(bits - base, far) << slotBits | slot | passive;
  }

  /** The minimum of two longs that are not negative, with no branch to mispredict. */
  private static long lesser(long first, long second) {
    long difference = first - second;
    return second + (difference & (difference >> 63));
  }
}
