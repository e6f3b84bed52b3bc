package org.fedevs.cosim.internal.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fedevs.cosim.TestFoms;
import org.fedevs.cosim.internal.encoding.Dialect;
import org.fedevs.cosim.internal.encoding.RandomValues;
import org.fedevs.cosim.internal.encoding.WireType;
import org.fedevs.cosim.internal.encoding.WireTypes;
import org.fedevs.cosim.internal.fom.ClassKind;
import org.fedevs.cosim.internal.fom.Fom;
import org.fedevs.cosim.internal.fom.FomClass;
import org.fedevs.cosim.internal.fom.FomFiles;
import org.fedevs.cosim.internal.fom.FomWriter;
import org.fedevs.cosim.internal.mapping.ClassMapping.Rules;
import org.fedevs.internal.compile.Compilation;
import org.fedevs.internal.compile.JavaSource;
import org.fedevs.internal.compile.MemoryCompiler;
import org.junit.jupiter.api.Test;

class ClassMappingTest {
  private static final Rules SENDING = new Rules(true, Map.of(), Map.of(), "");

  enum Colour {
    RED,
    DARK_GREEN
  }

  record Point(double x, float y) {}

  record Everything(
      boolean flag,
      byte bits,
      short small,
      char letter,
      long large,
      String text,
      Colour colour,
      List<List<Point>> paths,
      Optional<Integer> count) {}

  record Flat(String instanceName, double x, String marking, String damageState) {}

  @Property(tries = 200, seed = "1")
  void aRecordSurvivesARoundTripThroughItsExportedFom(
      @ForAll Dialect dialect,
      @ForAll long bits,
      @ForAll String text,
      @ForAll Colour colour,
      @ForAll List<Double> xs,
      @ForAll Optional<Integer> count) {
    List<Point> path = xs.stream().map(x -> new Point(x, 1.5f)).toList();
    Everything value =
        new Everything(
            bits < 0,
            (byte) bits,
            (short) bits,
            (char) bits,
            bits,
            text,
            colour,
            List.of(List.of(), path),
            count);
    OwnFom own = new OwnFom("");
    own.add(ClassKind.INTERACTION, "A.B", Everything.class, Map.of(), "");
    Fom fom =
        FomFiles.merge(List.of(FomFiles.parse(Path.of("f"), FomWriter.write(own.build(), "f"))));
    FomClass type = fom.find("B", ClassKind.INTERACTION);
    ClassMapping mapping =
        new ClassMapping(Everything.class, type, new WireTypes(fom), SENDING, dialect);
    assertThat(mapping.decode(mapping.encode(value), "")).isEqualTo(value);
  }

  @Test
  void aFlatRecordFillsRprStructuresByPathsAndConstants() {
    Rules rules =
        new Rules(
            true,
            Map.of("x", "Spatial.SpatialFPW.WorldLocation.X", "marking", "Marking.MarkingData"),
            Map.of("Marking.MarkingEncodingType", "ASCII", "EntityType.CountryCode", "225"),
            "");
    Map<String, byte[]> sent =
        map(Flat.class, rpr(), "GroundVehicle", rules).encode(new Flat("t", 1, "T1", "Destroyed"));
    assertThat(hex(sent))
        .containsOnly(
            // DRM_FPW, padding, X, then Y, Z, IsFrozen with padding, orientation and velocity.
            Map.entry(
                "Spatial", "02" + "00".repeat(7) + "3ff0" + "00".repeat(6 + 16 + 4 + 12 + 12)),
            Map.entry("Marking", "015431" + "00".repeat(9)),
            Map.entry("EntityType", "000000e100000000"),
            Map.entry("DamageState", "00000003"));

    Map<String, String> anyAlgorithm =
        Map.of("x", "Spatial.*.WorldLocation.X", "marking", "Marking.MarkingData");
    ClassMapping receiver =
        map(Flat.class, rpr(), "PhysicalEntity", new Rules(false, anyAlgorithm, Map.of(), ""));
    assertThat(receiver.decode(sent, "t")).isEqualTo(new Flat("t", 1, "T1", "Destroyed"));
    assertThat(receiver.decode(Map.of(), "u")).isEqualTo(new Flat("u", 0, "", "NoDamage"));
  }

  @Test
  void aNestedComponentCanBeRenamedAndARecordCanStandForAVector() {
    record Vector(double x, double y, double z) {}
    record Motion(Vector where, double[] velocity) {}
    record Body(Motion translationalState) {}
    Fom fom = FomFiles.read(List.of(TestFoms.published("space-fom")));
    Map<String, String> names =
        Map.of(
            "translationalState", "state.translational_state",
            "translationalState.where", "state.translational_state.position");
    ClassMapping mapping =
        map(Body.class, fom, "PhysicalEntity", new Rules(true, names, Map.of(), ""));
    Map<String, byte[]> sent =
        mapping.encode(new Body(new Motion(new Vector(1, 0, 0), new double[] {2, 0, 0})));
    assertThat(hex(sent).get("state"))
        .startsWith("000000000000f03f" + "00".repeat(16) + "0000000000000040");
    Motion back = ((Body) mapping.decode(sent, "")).translationalState();
    assertThat(back.where()).isEqualTo(new Vector(1, 0, 0));
    assertThat(back.velocity()).containsExactly(2, 0, 0);
  }

  @Test
  void reportsEveryMismatchAtOnce() {
    record Wrong(int damageStat, double forceIdentifier, Colour damageState, Point entityType) {}
    assertThatThrownBy(() -> map(Wrong.class, rpr(), "GroundVehicle", SENDING))
        .hasMessageContainingAll(
            "Wrong.damageStat: GroundVehicle has nothing named 'damageStat'; did you mean 'DamageState'?",
            "Wrong.forceIdentifier: double does not fit the data type ForceIdentifierEnum8",
            "Wrong.damageState: DamageStatusEnum32 has no enumerator 'RED'",
            "Wrong.entityType: Point.x: EntityTypeStruct has nothing named 'x'");
  }

  @Test
  void onlyBindingToABrokenMemberIsAnError() {
    Fom fom =
        TestFoms.of(
            """
            <interactions><interactionClass name='I'><parameter name='Good' dataType='HLAcount'/>
            <parameter name='Bad' dataType='Absent'/></interactionClass></interactions>""");
    record Good(int good) {}
    record Bad(int bad) {}
    assertThat(map(Good.class, fom, "I", SENDING).members()).containsExactly("Good");
    assertThatThrownBy(() -> map(Bad.class, fom, "I", SENDING))
        .hasMessage("Bad.bad: m0.xml:2: Bad has the data type Absent, which no module defines");
    Rules one = new Rules(true, Map.of("value", "good"), Map.of(), "");
    assertThat(hex(map(Long.class, fom, "I", one).encode(7L))).containsEntry("Good", "00000007");
    assertThatThrownBy(() -> map(Long.class, fom, "I", one).encode(1L << 40))
        .hasMessage("I.Good: 1099511627776 is out of the range of HLAcount");
  }

  @Test
  void generatedRecordsCompileBindAndKeepEveryByte() {
    Fom fom =
        FomFiles.read(
            Stream.of("rpr2-modules", "netn4-hla4", "space-fom").map(TestFoms::published).toList());
    List<FomClass> classes = new ArrayList<>();
    for (ClassKind kind : ClassKind.values()) {
      List<FomClass> all = fom.classes(kind);
      for (int i = 1; i < all.size(); i += Integer.getInteger("fedevs.classStride", 16)) {
        classes.add(all.get(i));
      }
    }
    List<JavaSource> sources = new ArrayList<>();
    for (FomClass type : classes) {
      String text = "package p" + sources.size() + ";\n" + JavaRecords.source(fom, type);
      sources.add(new JavaSource("p" + sources.size() + "/" + type.name() + ".java", text));
    }
    Compilation compiled = MemoryCompiler.compile(sources, getClass().getClassLoader()).orThrow();
    WireTypes types = new WireTypes(fom);
    Random random = new Random(1);
    for (int i = 0; i < classes.size(); i++) {
      FomClass type = classes.get(i);
      Class<?> record = compiled.load("p" + i + "." + type.name());
      ClassMapping mapping = new ClassMapping(record, type, types, SENDING, Dialect.STANDARD);
      assertThat(mapping.members()).isEqualTo(type.allMembers().keySet());
      Map<String, byte[]> bytes = new HashMap<>();
      for (String member : mapping.members()) {
        WireType wire = types.of(type.allMembers().get(member));
        Object value = wire.isDecodable() ? RandomValues.of(wire, random) : wire.zero();
        bytes.put(member, wire.encode(value, Dialect.STANDARD));
      }
      assertThat(hex(mapping.encode(mapping.decode(bytes, ""))))
          .as("%s", type)
          .isEqualTo(hex(bytes));
    }
  }

  @Test
  void namesThatJavaForbidsStillGiveARecordThatBinds() {
    Fom fom =
        TestFoms.of(
            """
            <interactions><interactionClass name='String'>
            <parameter name='class' dataType='HLAcount'/><parameter name='3-D size' dataType='HLAcount'/>
            <parameter name='hashCode' dataType='HLAcount'/><parameter name='*/ \\u000a' dataType='No'/>
            </interactionClass></interactions>""");
    String source = JavaRecords.source(fom, fom.find("String", ClassKind.INTERACTION));
    Class<?> record =
        MemoryCompiler.compile(
                List.of(new JavaSource("S.java", source)), getClass().getClassLoader())
            .orThrow()
            .load("String_");
    assertThat(map(record, fom, "String", SENDING).members())
        .containsExactly("class", "3-D size", "hashCode");
  }

  private static Fom rpr() {
    return FomFiles.read(List.of(TestFoms.published("rpr2-modules")));
  }

  private static ClassMapping map(Type java, Fom fom, String name, Rules rules) {
    FomClass type = fom.find(name, ClassKind.values());
    return new ClassMapping(java, type, new WireTypes(fom), rules, Dialect.STANDARD);
  }

  private static Map<String, String> hex(Map<String, byte[]> values) {
    Map<String, String> hex = new HashMap<>();
    values.forEach((name, bytes) -> hex.put(name, HexFormat.of().formatHex(bytes)));
    return hex;
  }
}
