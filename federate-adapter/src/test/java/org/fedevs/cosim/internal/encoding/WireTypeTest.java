package org.fedevs.cosim.internal.encoding;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fedevs.cosim.internal.encoding.Dialect.PADDED_EMPTY_ARRAYS;
import static org.fedevs.cosim.internal.encoding.Dialect.PORTICO;
import static org.fedevs.cosim.internal.encoding.Dialect.STANDARD;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.fedevs.cosim.TestFoms;
import org.fedevs.cosim.internal.fom.Element;
import org.fedevs.cosim.internal.fom.Fom;
import org.fedevs.cosim.internal.fom.FomFiles;
import org.fedevs.error.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class WireTypeTest {
  private static final Fom FOM = FomFiles.read(List.of(TestFoms.vectors()));
  private static final List<Object> PAIRS = List.of(parts(1L, 2L), parts(3L, 4L));

  /** The bytes are what independent encoders gave for the same values. */
  static Stream<Arguments> vectors() {
    return Stream.of(
        standard("HLAinteger32BE", -2L, "fffffffe"),
        standard("HLAinteger16LE", 0x1234L, "3412"),
        standard("HLAfloat32BE", 1.5, "3fc00000"),
        standard("HLAfloat64LE", 1.0, "00000000 0000f03f"),
        standard("HLAboolean", 1L, "00000001"),
        standard("HLAASCIIstring", ascii("HLA"), "00000003 484c41"),
        standard("HLAunicodeString", List.of(0x41L, 0xe9L), "00000002 0041 00e9"),
        standard("HLAunicodeString", List.of(0xd83dL, 0xde00L), "00000002 d83d de00"),
        standard("Mixed", parts(7L, 1L, 1.0), "07000000 00000001 3ff00000 00000000"),
        standard("Named", parts(ascii("A"), 5L), "00000001 41 00 0005"),
        standard("Nested", parts(parts(1L, 2L), 3L), "00000001 02 03"),
        standard("TwoPairs", PAIRS, "00000001 02000000 00000003 04"),
        standard("Doubles", List.of(1.0), "00000001 00000000 3ff00000 00000000"),
        standard(
            "Strings",
            List.of(ascii("A"), ascii("BC")),
            "00000002 00000001 41000000 00000002 4243"),
        standard(
            "Series",
            parts(9L, List.of(1.0)),
            "09000000 00000000 00000001 00000000 3ff00000 00000000"),
        standard("Plain", parts(1L, 0x0102L, null), "01000000 00000000 0102"),
        standard("Extendable", parts(1L, 0x0102L, null), "01000000 00000002 0102"),
        standard("HLAfloat64Time", 1.5, "3ff80000 00000000"),
        standard("HLAinteger64Time", 1000000L, "00000000 000f4240"),
        standard("Pairs", PAIRS, "00000001 02000000 00000003 04"),
        standard("Id", ascii("RPR"), "52505200"),
        standard("Ids", List.of(ascii("A"), ascii("BC")), "00000002 4100 424300"),
        standard("Padded32", parts(0xaaL, new byte[0]), "aa000000"),
        standard("Extended", parts(2L, null, 1.0), "00000002 00000008 3ff00000 00000000"),
        standard("Plain", parts(3L, null, null), "03000000 00000000"),
        standard("Trailed", parts(List.of(), 9L), "00000000 09"),
        arguments(PADDED_EMPTY_ARRAYS, "Trailed", parts(List.of(), 9L), "00000000 00000000 09"),
        arguments(PORTICO, "Mixed", parts(7L, 1L, 1.0), "07 00000001 3ff00000 00000000"),
        arguments(PORTICO, "HLAunicodeString", List.of(0x41L, 0xe9L), "00000003 feff 0041 00e9"),
        arguments(PORTICO, "TwoPairs", PAIRS, "00000002 00000001 02 00000003 04"),
        arguments(PORTICO, "HLAfloat64Time", 1.5, "00000008 3ff80000 00000000"));
  }

  /** The bytes are worked out from the encoding rules. */
  static Stream<Arguments> furtherCases() {
    return Stream.of(
        standard("RPRunsignedInteger16BE", 65535L, "ffff"),
        standard("Padded64", parts(1L, new byte[0]), "01000000 00000000"),
        standard("Matrix", List.of(List.of(1L, 2L), List.of(3L, 4L)), "0001 0002 0003 0004"),
        standard("Few", List.of(1L), "00000001 0100"),
        standard("Ranged", parts(2L, 7L, null), "0200 07"),
        standard("Ranged", parts(4L, 7L, null), "0400 07"),
        standard("Ranged", parts(3L, null, 7L), "0300 0007"));
  }

  @ParameterizedTest
  @MethodSource({"vectors", "furtherCases"})
  void encodesAndDecodesEachVector(Dialect dialect, String name, Object value, String hex) {
    assertThat(type(name).encode(value, dialect)).isEqualTo(bytes(hex));
    assertThat(plain(type(name).decode(bytes(hex), dialect))).isEqualTo(plain(value));
  }

  @Test
  void acceptsAnEmptyArrayWithOrWithoutPaddingAtTheEnd() {
    for (Dialect dialect : List.of(STANDARD, PADDED_EMPTY_ARRAYS)) {
      assertThat(type("Doubles").decode(new byte[4], dialect)).isEqualTo(List.of());
      assertThat(type("Doubles").decode(new byte[8], dialect)).isEqualTo(List.of());
    }
  }

  @Test
  void acceptsTheZerosThatPorticoLeavesAfterAUnicodeString() {
    assertThat(
            type("HLAunicodeString")
                .decode(bytes("00000002 0041 00e9 00000000 00000000"), STANDARD))
        .isEqualTo(List.of(0x41L, 0xe9L));
  }

  @Test
  void skipsAnAlternativeThatALaterModuleAdded() {
    Object value = type("Extendable").decode(bytes("09000000 00000003 010203"), STANDARD);
    assertThat(plain(value)).isEqualTo(Arrays.asList(9L, null, null));
  }

  @ParameterizedTest
  @CsvSource({
    "HLAinteger32BE, 000000, cut short",
    "HLAinteger32BE, 00000000 00000001, 4 more than its type needs",
    "HLAinteger32BE, 00000000 00000000, 4 more than its type needs",
    "HLAunicodeString, 00000001 0041 0042, 2 more than its type needs",
    "HLAASCIIstring, 7fffffff 41, cut short",
    "HLAASCIIstring, ffffffff 41, not 4294967295",
    "Doubles, 7fffffff 00000000, cut short",
    "Tokens, 7fffffff, more than the limit",
    "Few, 00000004 0100 0100 0100 0100, 1 to 3 elements",
    "Id, 4142, before the zero",
    "Pairs, 00000001, cut short",
    "Extendable, 01000000 7fffffff 0102, cut short"
  })
  void refusesBytesThatAreNoValueOfTheType(String name, String hex, String cause) {
    assertThatThrownBy(() -> type(name).decode(bytes(hex), STANDARD))
        .isInstanceOf(EncodingException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void refusesValuesThatDoNotFit() {
    assertThatThrownBy(() -> type("HLAinteger16BE").encode(40000L, STANDARD))
        .hasMessage("40000 is out of the range of HLAinteger16BE");
    assertThatThrownBy(() -> type("HLAfloat32BE").encode(1e300, STANDARD))
        .hasMessageContaining("out of the range");
    assertThatThrownBy(() -> type("TwoPairs").encode(List.of(), STANDARD))
        .hasMessage("TwoPairs takes 2 elements, not 0");
    assertThatThrownBy(() -> type("Plain").encode(parts(null, 1L, 1.0), STANDARD))
        .hasMessageContaining("both Small and Large");
    assertThatThrownBy(() -> type("HLAopaqueData").decode(new byte[17 << 20], STANDARD))
        .hasMessageContaining("limit of 16 MiB");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<arrayData name='T' dataType='T' cardinality='Dynamic'/>|contains itself",
        "<arrayData name='T' dataType='U' cardinality='1'/>|U, which no module defines",
        "<arrayData name='T' dataType='HLAbyte' cardinality='1' encoding='As you like'/>|known one",
        "<arrayData name='T' dataType='HLAcount' cardinality='99999,99999'/>|limit",
        "<arrayData name='T' dataType='HLAcount' cardinality='many'/>|whole number",
        "<basicData name='T' size='1'/>|size '1'"
      })
  void namesTheLineOfABrokenType(String declaration, String cause) {
    Fom fom = TestFoms.of("<dataTypes><table>\n" + declaration + "</table></dataTypes>");
    assertThatThrownBy(() -> new WireTypes(fom).named("T", new Element("", "")))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("m0.xml:2: T ")
        .hasMessageContaining(cause);
  }

  @Test
  void randomValuesOfEveryPublishedTypeSurviveARoundTripInEveryDialect() {
    Random random = new Random(1);
    Fom fom =
        FomFiles.read(
            Stream.of("rpr2-modules", "netn4-hla4", "space-fom").map(TestFoms::published).toList());
    WireTypes types = new WireTypes(fom);
    List<String> ambiguous = new ArrayList<>();
    for (Element declaration : fom.dataTypes()) {
      WireType type = types.named(declaration.name(), declaration);
      if (!type.isDecodable()) {
        ambiguous.add(type.name());
        continue;
      }
      for (Dialect dialect : Dialect.values()) {
        for (int i = 0; i < 5; i++) {
          Object value = RandomValues.of(type, random);
          assertThat(plain(type.decode(type.encode(value, dialect), dialect)))
              .as("%s in %s", type, dialect)
              .isEqualTo(plain(value));
        }
      }
    }
    // In these, data follows a lengthless array, and only another field tells where it ends.
    assertThat(ambiguous)
        .containsExactlyInAnyOrder(
            "SilentEntityStructLengthlessArray",
            "SphericalHarmonicAntennaStruct",
            "AntennaPatternVariantStruct",
            "AntennaPatternVariantStructLengthlessArray");
  }

  private static Arguments standard(String name, Object value, String hex) {
    return arguments(STANDARD, name, value, hex);
  }

  private static WireType type(String name) {
    return new WireTypes(FOM).named(name, new Element("", ""));
  }

  private static Object parts(Object... parts) {
    return parts;
  }

  private static Object ascii(String text) {
    return text.getBytes(US_ASCII);
  }

  private static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex.replace(" ", ""));
  }

  /** The value in a form that has {@code equals}. */
  private static Object plain(Object value) {
    if (value instanceof byte[] run) {
      return HexFormat.of().formatHex(run);
    } else if (value instanceof Object[] parts) {
      return plain(Arrays.asList(parts));
    }
    return value instanceof List<?> list ? list.stream().map(WireTypeTest::plain).toList() : value;
  }
}
