package org.fedevs.cosim.internal.encoding;

import java.util.List;

/** A fixed record: each field at its own boundary, and no padding after the last. */
public final class RecordType extends CompositeType {
  RecordType(String name, List<Part> fields) {
    super(name, largestBoundary(fields), fields, ending(fields));
  }

  private static Ending ending(List<Part> fields) {
    Ending ending = Ending.KNOWN;
    for (Part field : fields) {
      ending = ending.followed().worse(field.type().ending);
    }
    return ending;
  }

  @Override
  void write(Object value, Encoder out) {
    for (int slot = 0; slot < parts().size(); slot++) {
      out.align(parts().get(slot).type().boundary);
      writePart(slot, value, out);
    }
  }

  @Override
  Object read(Decoder in) {
    in.countPart();
    Object[] fields = new Object[parts().size()];
    for (int slot = 0; slot < fields.length; slot++) {
      WireType type = parts().get(slot).type();
      in.align(type.boundary);
      fields[slot] = type.read(in);
    }
    return fields;
  }
}
