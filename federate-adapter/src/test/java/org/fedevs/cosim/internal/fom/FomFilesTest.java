package org.fedevs.cosim.internal.fom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fedevs.cosim.internal.fom.ClassKind.INTERACTION;
import static org.fedevs.cosim.internal.fom.ClassKind.OBJECT;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fedevs.cosim.TestFoms;
import org.fedevs.error.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FomFilesTest {
  private static final String SHIP =
      "<objects><objectClass name='Ship'><attribute name='Speed' dataType='%s'/></objectClass>"
          + "</objects>";

  @TempDir Path folder;

  @Test
  void everyPublishedFomLoadsWithItsCountsAndSurvivesNormalising() throws IOException {
    List<String> rows = Files.readAllLines(TestFoms.published("counts.tsv"));
    assertThat(rows).hasSizeGreaterThan(10);
    for (String row : rows.subList(1, rows.size())) {
      List<String> cells = List.of(row.split("\t"));
      Fom fom = FomFiles.read(List.of(TestFoms.published(cells.get(0))));
      assertThat(counts(fom)).as(cells.get(0)).isEqualTo(cells.subList(1, 7));
      assertThat(fom.conflicts()).isEmpty();
      String normal = FomWriter.write(fom, "copy");
      assertThat(FomWriter.write(parse(normal), "copy")).isEqualTo(normal);
    }
  }

  @Test
  void modulesMergeAlikeInAnyOrder() {
    Path rpr = TestFoms.published("rpr2-modules");
    Path netn = TestFoms.published("netn4-hla4");
    Fom fom = FomFiles.read(List.of(rpr, netn));
    assertThat(fom.conflicts()).isEmpty();
    assertThat(FomWriter.write(fom, "a"))
        .isEqualTo(FomWriter.write(FomFiles.read(List.of(netn, rpr)), "a"));
    assertThat(fom.find("GroundVehicle", OBJECT).allMembers())
        .containsKeys("UniqueId", "Spatial", "DamageState");
  }

  @Test
  void reportsBothPlacesOfAConflict() {
    Fom fom = TestFoms.of(SHIP.formatted("HLAfloat32BE"), "\n" + SHIP.formatted("HLAfloat64BE"));
    assertThat(fom.conflicts())
        .singleElement()
        .hasToString(
            "m1.xml:2: conflict: the attribute Ship.Speed has dataType HLAfloat64BE here,"
                + " but HLAfloat32BE at m0.xml:1");
  }

  @Test
  void aModuleMayExtendAnEnumerationButNotRenumberIt() {
    String type =
        "<dataTypes><t><enumeratedData name='E'><enumerator name='%s' values='%s'/>"
            + "</enumeratedData></t></dataTypes>";
    Fom extended = TestFoms.of(type.formatted("A", 1), type.formatted("B", 2));
    assertThat(extended.conflicts()).isEmpty();
    assertThat(extended.dataType("E").orElseThrow().all("enumerator")).hasSize(2);
    assertThat(TestFoms.of(type.formatted("A", 1), type.formatted("A", 2)).conflicts()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void readsUntidyXmlInAnyEncoding(String charset) throws IOException {
    String text =
        "\r\n<?xml version='1.0' encoding='%s'?>\r\n<!DOCTYPE objectModel SYSTEM 'absent.dtd'>"
            + "<o:objectModel xsi:x='y'><o:objects><o:objectClass>\t<o:name> Fähre\r\n</o:name>"
            + "</o:objectClass></o:objects></o:objectModel>";
    Path file = folder.resolve("a b.XML");
    Files.writeString(file, text.formatted(charset), Charset.forName(charset));
    Fom fom = FomFiles.read(List.of(folder));
    assertThat(fom.classes(OBJECT)).singleElement().hasToString("Fähre");
  }

  @Test
  void readsAFedFileWithCommentsAndQuotes() {
    Fom fom =
        parse(
            """
            ;; (class Not)
            (FED (Federation "My (own) game") (objects (class ObjectRoot
              (CLASS Ship (attribute Speed best_effort receive) ; (attribute Not)
            ))) (interactions (class InteractionRoot reliable receive
              (class Fire reliable timestamp (parameter At)))))
            """);
    assertThat(counts(fom)).containsExactly("1", "2", "1", "2", "1", "0");
    assertThat(FomWriter.write(fom, "x")).contains("HLAobjectRoot", "HLAbestEffort", "TimeStamp");
  }

  @Test
  void neverOpensAnExternalEntity() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "text");
    String text = "<!DOCTYPE a [<!ENTITY e SYSTEM '%s'>]><objectModel>&e;</objectModel>";
    assertThatThrownBy(() -> parse(text.formatted(other.toUri())))
        .hasMessageContaining("'e' is defined outside the file");
  }

  @Test
  void refusesWhatIsPastItsLimits() {
    StringBuilder entities = new StringBuilder("<!DOCTYPE a [<!ENTITY e0 'text'>");
    for (int i = 1; i < 12; i++) {
      entities.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>");
    }
    for (String text :
        List.of(
            entities + "]><objectModel>&e11;</objectModel>",
            "<a>".repeat(5000),
            "(".repeat(5000),
            "<a>" + "<b/>".repeat(Limits.NODES))) {
      assertThatThrownBy(() -> parse(text))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("limit");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<project/>|f:1: is not a FOM: its root is <project>",
        "''|f:1: is not a FOM",
        "~~<objectModel>~<a></objectModel>|f:4: is not well-formed XML",
        "<objectModel><objects>~<objectClass/></objects></objectModel>|f:2: this objectClass has no",
        "(FED~(objects (class A)|f:2: this '(' is never closed",
        "(FED~))|f:2: text follows",
        "(FED (objects~(klass A)))|f:2: expected class or attribute"
      })
  void namesTheLineOfAMistake(String text, String message) {
    assertThatThrownBy(() -> parse(text.replace('~', '\n'))).hasMessageStartingWith(message);
  }

  @Test
  void findsAClassByTheEndOfItsNameUnlessThatIsAmbiguous() {
    Fom fom =
        parse("(FED (objects (class Air (class Drone) (class Jet)) (class Sea (class Drone))))");
    assertThat(fom.find("Jet", OBJECT)).isSameAs(fom.find("HLAobjectRoot.Air.Jet", OBJECT));
    assertThatThrownBy(() -> fom.find("Drone", OBJECT)).hasMessageContaining("Sea.Drone");
    assertThatThrownBy(() -> fom.find("Jett", OBJECT)).hasMessageEndingWith("did you mean 'Jet'?");
  }

  private static Fom parse(String text) {
    return FomFiles.merge(List.of(FomFiles.parse(Path.of("f"), text)));
  }

  private static List<String> counts(Fom fom) {
    return Stream.of(
            fom.moduleNames().size(),
            fom.classes(OBJECT).size(),
            fom.classes(OBJECT).stream().mapToInt(type -> type.ownMembers().size()).sum(),
            fom.classes(INTERACTION).size(),
            fom.classes(INTERACTION).stream().mapToInt(type -> type.ownMembers().size()).sum(),
            fom.dataTypes().size())
        .map(String::valueOf)
        .toList();
  }
}
