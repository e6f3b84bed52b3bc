package org.fedevs.cosim.internal.encoding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** An array. Values are {@code byte[]} if {@link #holdsBytes()}, and lists otherwise. */
public final class ArrayType extends WireType {
  private static final Long BYTE_ORDER_MARK = 0xFEFFL;

  /** How a reader finds the end. */
  public enum Layout {
    FIXED("HLAfixedArray"),
    COUNTED("HLAvariableArray"),
    LENGTHLESS("RPRlengthlessArray"),
    NULL_TERMINATED("RPRnullTerminatedArray"),
    PADDING_TO_32("RPRpaddingTo32Array"),
    PADDING_TO_64("RPRpaddingTo64Array");

    final String encoding;

    Layout(String encoding) {
      this.encoding = encoding;
    }
  }

  private final WireType element;
  private final Layout layout;
  private final int least;
  private final int most;

  ArrayType(String name, WireType element, Layout layout, int least, int most) {
    super(
        name,
        layout == Layout.COUNTED ? Math.max(Integer.BYTES, element.boundary) : element.boundary,
        1 + (isByte(element) ? least / 16 : least * element.leastParts),
        element.ending.followed().worse(layout == Layout.LENGTHLESS ? Ending.OPEN : Ending.KNOWN));
    this.element = element;
    this.layout = layout;
    this.least = least;
    this.most = most;
  }

  static boolean isByte(WireType type) {
    return type instanceof NumberType number && number.bytes() == 1;
  }

  /** The type of the elements. */
  public WireType element() {
    return element;
  }

  /** Whether each element is one byte. */
  public boolean holdsBytes() {
    return isByte(element);
  }

  /** The number of elements, or -1 if it varies. */
  public int fixedLength() {
    return least == most ? least : -1;
  }

  /** Whether the array only pads a record, and holds no data. */
  public boolean isPadding() {
    return layout == Layout.PADDING_TO_32 || layout == Layout.PADDING_TO_64;
  }

  @Override
  public Object zero() {
    return holdsBytes() ? new byte[least] : Collections.nCopies(least, element.zero());
  }

  @Override
  void write(Object value, Encoder out) {
    if (isPadding()) {
      out.padTo(layout == Layout.PADDING_TO_32 ? 4 : 8);
      return;
    }
    int count = value instanceof byte[] run ? run.length : ((List<?>) value).size();
    // Peers send fewer than the declared least, such as empty RPR lists, so only sending checks it.
    if (count < least || count > most) {
      throw badCount(count);
    }
    boolean marked = isMarked(out.dialect);
    if (isCounted(out.dialect)) {
      out.putCount(marked ? count + 1 : count);
    }
    if (marked) {
      element.write(BYTE_ORDER_MARK, out);
    }
    if (count == 0 && out.dialect == Dialect.PADDED_EMPTY_ARRAYS) {
      out.align(element.boundary);
    }
    if (value instanceof byte[] run) {
      writeBytes(run, out);
    } else {
      for (Object item : (List<?>) value) {
        out.align(element.boundary);
        element.write(item, out);
      }
    }
  }

  private void writeBytes(byte[] run, Encoder out) {
    out.put(run);
    if (layout == Layout.NULL_TERMINATED) {
      for (byte item : run) {
        if (item == 0) {
          throw new EncodingException(this + " ends at a zero, so it cannot hold one");
        }
      }
      out.put(0, 1, true);
    }
  }

  @Override
  Object read(Decoder in) {
    in.countPart();
    if (isPadding()) {
      in.skipTo(layout == Layout.PADDING_TO_32 ? 4 : 8);
      return zero();
    } else if (layout == Layout.NULL_TERMINATED) {
      byte[] run = in.bytes(in.distanceToZero());
      in.get(1, true);
      return run;
    } else if (layout == Layout.LENGTHLESS) {
      return holdsBytes() ? in.bytes(in.remaining()) : readToEnd(in);
    }
    in.heldUnicode |= isUnicodeString();
    long count = isCounted(in.dialect) ? in.count() : least;
    if (count > most || (layout == Layout.FIXED && count != least)) {
      throw badCount(count);
    }
    if (count == 0 && in.dialect == Dialect.PADDED_EMPTY_ARRAYS) {
      in.align(element.boundary);
    }
    if (holdsBytes()) {
      return in.bytes(count);
    }
    List<Object> items = new ArrayList<>();
    while (items.size() < count) {
      in.align(element.boundary);
      items.add(element.read(in));
    }
    if (isMarked(in.dialect) && count > 0 && items.get(0).equals(BYTE_ORDER_MARK)) {
      items.remove(0);
    }
    return items;
  }

  private List<Object> readToEnd(Decoder in) {
    List<Object> items = new ArrayList<>();
    for (in.align(element.boundary); in.remaining() > 0; in.align(element.boundary)) {
      items.add(element.read(in));
    }
    return items;
  }

  private boolean isCounted(Dialect dialect) {
    return layout == Layout.COUNTED || (layout == Layout.FIXED && dialect == Dialect.PORTICO);
  }

  private boolean isMarked(Dialect dialect) {
    return dialect == Dialect.PORTICO && isUnicodeString();
  }

  private boolean isUnicodeString() {
    return layout == Layout.COUNTED && element.name().equals("HLAunicodeChar");
  }

  private EncodingException badCount(long count) {
    String allowed = least == most ? "" + least : least + " to " + most;
    return new EncodingException(this + " takes " + allowed + " elements, not " + count);
  }
}
