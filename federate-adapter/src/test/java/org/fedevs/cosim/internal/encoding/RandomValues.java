package org.fedevs.cosim.internal.encoding;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Random values of any data type. */
public final class RandomValues {
  private RandomValues() {}

  /** One value, in the type's plain form. */
  public static Object of(WireType type, Random random) {
    if (type instanceof NumberType number) {
      if (number.kind() == NumberType.Kind.FLOAT) {
        return (double) (float) random.nextGaussian();
      }
      List<List<Long>> values = List.copyOf(number.enumerators().values());
      return values.isEmpty()
          ? (Object) number.widen(random.nextLong())
          : values.get(random.nextInt(values.size())).get(0);
    } else if (type instanceof ArrayType array) {
      return array.isPadding() ? array.zero() : array(array, random);
    }
    List<CompositeType.Part> parts = ((CompositeType) type).parts();
    Object[] value = new Object[parts.size()];
    int chosen = -1;
    for (int slot = 0; slot < value.length; slot++) {
      if (chosen < 0 || slot == chosen) {
        value[slot] = of(parts.get(slot).type(), random);
      }
      if (slot == 0 && type instanceof VariantType variant) {
        chosen = variant.slotFor((Long) value[0]);
      }
    }
    return value;
  }

  private static Object array(ArrayType array, Random random) {
    int least = array.zero() instanceof byte[] run ? run.length : ((List<?>) array.zero()).size();
    int length = array.fixedLength() >= 0 ? least : least + random.nextInt(3);
    if (!array.holdsBytes()) {
      return Stream.generate(() -> of(array.element(), random)).limit(length).toList();
    }
    byte[] run = new byte[length];
    boolean named = !((NumberType) array.element()).enumerators().isEmpty();
    for (int i = 0; i < length; i++) {
      run[i] = (byte) (named ? (Long) of(array.element(), random) : 1 + random.nextInt(126));
    }
    return run;
  }
}
