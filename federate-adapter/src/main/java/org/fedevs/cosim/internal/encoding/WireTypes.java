package org.fedevs.cosim.internal.encoding;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fedevs.cosim.internal.encoding.CompositeType.Part;
import org.fedevs.cosim.internal.encoding.NumberType.Kind;
import org.fedevs.cosim.internal.fom.Element;
import org.fedevs.cosim.internal.fom.Fom;
import org.fedevs.error.BadInputException;

/**
 * Resolves a FOM's data types on demand, so that a broken one troubles only those who use it. Each
 * failure is a {@link BadInputException} at the line of the FOM that is at fault. Not thread-safe.
 */
public final class WireTypes {
  private static final int DEEPEST = 64;
  private static final Pattern RANGE = Pattern.compile("\\[?\\s*(.+?)\\s*\\.\\.\\s*(.+?)\\s*]?");

  private final Fom fom;
  private final Map<String, WireType> resolved = new HashMap<>();
  private final Map<String, Integer> heights = new HashMap<>();
  private final Set<String> resolving = new HashSet<>();
  private int tallestPart;

  /** The types of one FOM. */
  public WireTypes(Fom fom) {
    this.fom = fom;
  }

  /** The type of an attribute, parameter, field or element. */
  public WireType of(Element user) {
    refuseConflict(user);
    return named(user.get("dataType"), user);
  }

  /** The type with a name; {@code user} is blamed if there is none. */
  public WireType named(String name, Element user) {
    WireType type = resolved.get(name);
    if (type == null) {
      type = resolve(name, user);
    }
    tallestPart = Math.max(tallestPart, heights.getOrDefault(name, 0));
    return type;
  }

  private WireType resolve(String name, Element user) {
    if (name.isEmpty() || name.equals("NA")) {
      throw broken(user, "has no data type");
    }
    Element declaration =
        fom.dataType(name)
            .orElseThrow(
                () -> broken(user, "has the data type " + name + ", which no module defines"));
    refuseConflict(declaration);
    if (resolving.size() > DEEPEST || !resolving.add(name)) {
      throw broken(declaration, "contains itself, or nests more than " + DEEPEST + " types");
    }
    int tallestSibling = tallestPart;
    tallestPart = 0;
    try {
      WireType type = build(declaration);
      if (type.leastParts > WireType.MOST_PARTS || tallestPart > DEEPEST) {
        throw broken(declaration, "is larger or deeper than the limit on one value");
      }
      heights.put(name, tallestPart + 1);
      resolved.put(name, type);
      return type;
    } finally {
      resolving.remove(name);
      tallestPart = tallestSibling;
    }
  }

  private void refuseConflict(Element declaration) {
    fom.conflictOver(declaration)
        .ifPresent(
            conflict -> {
              throw new BadInputException(conflict);
            });
  }

  private WireType build(Element type) {
    return switch (type.tag()) {
      case "basicData" -> basic(type);
      case "enumeratedData" -> enumerated(type);
      case "arrayData" -> array(type);
      case "fixedRecordData" -> record(type);
      case "variantRecordData" -> variant(type);
      default -> {
        WireType representation = named(type.get("representation"), type);
        yield representation instanceof NumberType number
            ? number.as(type.name(), number.enumerators())
            : representation;
      }
    };
  }

  /** A FOM describes its own basic types in prose, so the usual words have to do. */
  private static NumberType basic(Element type) {
    String prose =
        String.join(" ", type.name(), type.get("interpretation"), type.get("encoding"))
            .toLowerCase(Locale.ROOT);
    Kind kind = Kind.SIGNED;
    if (prose.contains("float") || prose.contains("precision")) {
      kind = Kind.FLOAT;
    } else if (prose.contains("unsigned") || prose.contains("[0,") || prose.contains("octet")) {
      kind = Kind.UNSIGNED;
    }
    String size = type.get("size");
    if (!size.matches(kind == Kind.FLOAT ? "32|64" : "8|16|32|64")) {
      throw broken(type, "has the size '" + size + "', for which there is no encoding");
    }
    boolean big = !type.get("endian").equalsIgnoreCase("Little");
    return new NumberType(type.name(), kind, Integer.parseInt(size) / 8, big, Map.of());
  }

  private NumberType enumerated(Element type) {
    if (!(named(type.get("representation"), type) instanceof NumberType number)
        || number.kind() == Kind.FLOAT) {
      throw broken(type, "is not represented by an integer");
    }
    Map<String, List<Long>> enumerators = new LinkedHashMap<>();
    for (Element enumerator : type.all("enumerator")) {
      for (Element values : enumerator.all("value")) {
        for (String value : values.text().split(",", -1)) {
          enumerators
              .computeIfAbsent(enumerator.name(), name -> new ArrayList<>(1))
              .add(number.widen(integer(value, enumerator)));
        }
      }
    }
    return number.as(type.name(), enumerators);
  }

  private ArrayType array(Element type) {
    WireType element = of(type);
    List<int[]> dimensions = new ArrayList<>();
    for (String cardinality : type.get("cardinality").split(",", DEEPEST)) {
      dimensions.add(bounds(cardinality.strip(), type));
    }
    boolean varies = dimensions.stream().anyMatch(bounds -> bounds[0] != bounds[1]);
    ArrayType.Layout layout =
        layout(type, ArrayType.Layout.values(), l -> l.encoding, varies ? 1 : 0);
    if (layout == ArrayType.Layout.FIXED && varies) {
      throw broken(type, "is an HLAfixedArray without a fixed cardinality");
    }
    if (layout == ArrayType.Layout.NULL_TERMINATED && !ArrayType.isByte(element)) {
      throw broken(type, "is null-terminated, but its elements are not bytes");
    }
    // Several dimensions are arrays of arrays, the last one innermost.
    for (int i = dimensions.size() - 1; i >= 0; i--) {
      int[] bounds = dimensions.get(i);
      boolean fixedInside = dimensions.size() > 1 && bounds[0] == bounds[1];
      ArrayType.Layout own = fixedInside ? ArrayType.Layout.FIXED : layout;
      element = new ArrayType(type.name(), element, own, bounds[0], bounds[1]);
      if (element.leastParts > WireType.MOST_PARTS) {
        break;
      }
    }
    return (ArrayType) element;
  }

  private static int[] bounds(String cardinality, Element type) {
    if (cardinality.equalsIgnoreCase("Dynamic")) {
      return new int[] {0, Integer.MAX_VALUE};
    }
    Matcher range = RANGE.matcher(cardinality);
    boolean isRange = cardinality.length() < 100 && range.matches();
    long least = integer(isRange ? range.group(1) : cardinality, type);
    long most = isRange ? integer(range.group(2), type) : least;
    if (least < 0 || least > Math.min(most, Integer.MAX_VALUE)) {
      throw broken(type, "has the cardinality '" + cardinality + "', which is out of range");
    }
    return new int[] {(int) least, (int) Math.min(most, Integer.MAX_VALUE)};
  }

  private RecordType record(Element type) {
    layout(type, new String[] {"HLAfixedRecord"}, name -> name, 0);
    List<Part> fields = new ArrayList<>();
    for (Element field : type.all("field")) {
      fields.add(new Part(field.name(), of(field)));
    }
    return new RecordType(type.name(), fields);
  }

  private VariantType variant(Element type) {
    VariantType.Layout layout = layout(type, VariantType.Layout.values(), l -> l.encoding, 0);
    if (!(of(type) instanceof NumberType discriminant) || discriminant.enumerators().isEmpty()) {
      throw broken(type, "has a discriminant that is not enumerated");
    }
    List<Part> parts = new ArrayList<>(List.of(new Part(type.get("discriminant"), discriminant)));
    Map<Long, Integer> slots = new HashMap<>();
    int other = VariantType.NO_ALTERNATIVE;
    for (Element alternative : type.all("alternative")) {
      int slot = VariantType.NO_ALTERNATIVE;
      if (!List.of("", "NA").contains(alternative.get("dataType"))) {
        slot = parts.size();
        parts.add(new Part(alternative.name(), of(alternative)));
      }
      for (Element list : alternative.all("enumerator")) {
        for (String item : list.text().split(",", -1)) {
          if (item.strip().equals("HLAother")) {
            other = slot;
          } else {
            for (Long value : selected(item.strip(), discriminant, alternative)) {
              slots.putIfAbsent(value, slot);
            }
          }
        }
      }
    }
    return new VariantType(type.name(), layout, parts, slots, other);
  }

  /** The values of one enumerator, or of a range of them in declared order. */
  private static List<Long> selected(String item, NumberType discriminant, Element alternative) {
    List<String> names = List.copyOf(discriminant.enumerators().keySet());
    Matcher range = RANGE.matcher(item);
    boolean isRange = item.length() < 500 && range.matches();
    int first = names.indexOf(isRange ? range.group(1) : item);
    int last = isRange ? names.indexOf(range.group(2)) : first;
    if (first < 0 || last < first) {
      throw broken(alternative, "is selected by '" + item + "', which is not in " + discriminant);
    }
    return List.copyOf(discriminant.enumerators().values()).subList(first, last + 1).stream()
        .flatMap(List::stream)
        .toList();
  }

  private static <L> L layout(Element type, L[] layouts, Function<L, String> name, int usual) {
    String encoding = type.get("encoding");
    if (encoding.isEmpty()) {
      return layouts[usual];
    }
    return Arrays.stream(layouts)
        .filter(layout -> name.apply(layout).equalsIgnoreCase(encoding))
        .findFirst()
        .orElseThrow(
            () -> broken(type, "has the encoding '" + encoding + "', which is not a known one"));
  }

  private static long integer(String text, Element owner) {
    String digits = text.strip();
    if (digits.matches("[-+]?[0-9]{1,20}")) {
      return new BigInteger(digits).longValue();
    } else if (digits.matches("0[xX][0-9a-fA-F]{1,16}")) {
      return Long.parseUnsignedLong(digits.substring(2), 16);
    }
    throw broken(owner, "has '" + digits + "' where a whole number is needed");
  }

  private static BadInputException broken(Element element, String cause) {
    return new BadInputException(element.place(), element.name() + " " + cause);
  }
}
