package org.fedevs.cosim.internal.encoding;

import java.util.List;

/** A type with named parts. Values are arrays with one slot per part, null where none is given. */
public abstract sealed class CompositeType extends WireType permits RecordType, VariantType {
  /** A field, a discriminant or an alternative. */
  public record Part(String name, WireType type) {}

  private final List<Part> parts;

  CompositeType(String name, int boundary, List<Part> parts, Ending ending) {
    super(name, boundary, 1 + parts.stream().mapToLong(part -> part.type.leastParts).sum(), ending);
    this.parts = List.copyOf(parts);
  }

  static int largestBoundary(List<Part> parts) {
    return parts.stream().mapToInt(part -> part.type.boundary).max().orElse(1);
  }

  /** The parts, in the order of their slots. */
  public final List<Part> parts() {
    return parts;
  }

  @Override
  public final Object zero() {
    return new Object[parts.size()];
  }

  final void writePart(int slot, Object value, Encoder out) {
    Object given = ((Object[]) value)[slot];
    WireType type = parts.get(slot).type;
    type.write(given == null ? type.zero() : given, out);
  }
}
