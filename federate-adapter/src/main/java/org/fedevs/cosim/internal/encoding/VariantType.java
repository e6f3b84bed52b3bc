package org.fedevs.cosim.internal.encoding;

import java.util.List;
import java.util.Map;

/**
 * A variant record. Slot 0 is the discriminant, and the others are the alternatives. A writer may
 * leave the discriminant out and give exactly one alternative.
 */
public final class VariantType extends CompositeType {
  static final int NO_ALTERNATIVE = 0;

  /** What stands between the discriminant and the alternative. */
  enum Layout {
    PLAIN("HLAvariantRecord"),
    EXTENDABLE("HLAextendableVariantRecord"),
    RPR_EXTENDED("RPRextendedVariantRecord");

    final String encoding;

    Layout(String encoding) {
      this.encoding = encoding;
    }
  }

  private final Layout layout;
  private final NumberType discriminant;
  private final Map<Long, Integer> slots;
  private final int otherSlot;
  private final int alternativeBoundary;

  VariantType(String name, Layout layout, List<Part> parts, Map<Long, Integer> slots, int other) {
    super(
        name,
        layout == Layout.EXTENDABLE ? 8 : largestBoundary(parts),
        parts,
        ending(layout, parts));
    this.layout = layout;
    this.slots = Map.copyOf(slots);
    discriminant = (NumberType) parts.get(0).type();
    otherSlot = other;
    alternativeBoundary =
        switch (layout) {
          case PLAIN -> largestBoundary(parts.subList(1, parts.size()));
          case EXTENDABLE -> 8;
          case RPR_EXTENDED -> 1;
        };
  }

  private static Ending ending(Layout layout, List<Part> parts) {
    Ending worst =
        parts.stream().map(part -> part.type().ending).reduce(Ending.KNOWN, Ending::worse);
    return worst == Ending.OPEN && layout != Layout.PLAIN ? Ending.KNOWN : worst;
  }

  int slotFor(long selector) {
    return slots.getOrDefault(selector, otherSlot);
  }

  @Override
  void write(Object value, Encoder out) {
    Object[] given = (Object[]) value;
    Long selector = given[0] == null ? selectorFor(given) : (Long) given[0];
    int slot = slotFor(selector);
    discriminant.write(selector, out);
    int lengthAt = 0;
    if (layout != Layout.PLAIN) {
      out.align(Integer.BYTES);
      lengthAt = out.position();
      out.putCount(0);
    }
    out.align(alternativeBoundary);
    int start = out.position();
    if (slot != NO_ALTERNATIVE) {
      writePart(slot, value, out);
    }
    if (layout != Layout.PLAIN) {
      out.replaceCount(lengthAt, out.position() - start);
    }
  }

  private Long selectorFor(Object[] given) {
    int chosen = NO_ALTERNATIVE;
    for (int slot = 1; slot < given.length; slot++) {
      if (given[slot] != null) {
        if (chosen != NO_ALTERNATIVE) {
          throw new EncodingException(
              "%s takes one alternative, but both %s and %s are given"
                  .formatted(this, parts().get(chosen).name(), parts().get(slot).name()));
        }
        chosen = slot;
      }
    }
    if (chosen == NO_ALTERNATIVE) {
      return (Long) discriminant.zero();
    }
    for (List<Long> values : discriminant.enumerators().values()) {
      if (slotFor(values.get(0)) == chosen) {
        return values.get(0);
      }
    }
    throw new EncodingException("no enumerator selects " + parts().get(chosen).name());
  }

  @Override
  Object read(Decoder in) {
    Object[] value = new Object[parts().size()];
    for (int slot = 0; slot < value.length; slot += 4) {
      in.countPart();
    }
    value[0] = discriminant.read(in);
    int slot = slotFor((Long) value[0]);
    long length = 0;
    if (layout != Layout.PLAIN) {
      in.align(Integer.BYTES);
      length = in.count();
    }
    in.align(alternativeBoundary);
    int outer = layout == Layout.PLAIN ? 0 : in.enter(length);
    if (slot != NO_ALTERNATIVE) {
      value[slot] = parts().get(slot).type().read(in);
    }
    if (layout != Layout.PLAIN) {
      in.leave(outer);
    }
    return value;
  }
}
