package org.fedevs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fedevs.cosim.TestFoms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FomCommandTest {
  private static final Path RANGE = Cli.ROOT.resolve("federations/vehicle/Range.xml");

  @TempDir Path folder;

  @Test
  void countsAsThePublishedTableDoes() {
    JsonNode fom = Cli.run("fom", TestFoms.published("rpr2-modules"), "--format=json").json();
    List<Integer> counts =
        Stream.of("objectClasses", "attributes", "interactionClasses", "parameters", "dataTypes")
            .map(key -> fom.get(key).asInt())
            .toList();
    assertThat(counts).containsExactly(64, 311, 79, 277, 286);
    assertThat(fom.get("warnings")).isEmpty();
  }

  @Test
  void describesAnIncompleteFomAndWarnsOfItsGaps() throws IOException {
    Path file = folder.resolve("gap.xml");
    Files.writeString(file, Files.readString(RANGE).replace("<name>Rounds<", "<name>Other<"));
    Cli described = Cli.run("fom", file);
    assertThat(described.succeeded()).containsPattern("QuantityFired +Rounds");
    assertThat(described.err()).contains("warning: " + file, "Rounds, which no module defines");
  }

  @Test
  void refusesModulesThatConflict() throws IOException {
    Path file = folder.resolve("other.xml");
    Files.writeString(file, Files.readString(RANGE).replace("HLAfloat64BE", "HLAfloat32BE"));
    assertThat(Cli.run("fom", RANGE, file).failed(2))
        .contains("conflict: the data type Metres", "Range.xml:", "other.xml:");
  }

  @Test
  void anExportedFomLoadsAndGivesTheModelsRecordsBack() {
    Path file = folder.resolve("own.xml");
    Path model = Cli.ROOT.resolve("federations/request-reply/Service.java");
    assertThat(Cli.run("fom", "--export", model, "--out", file).succeeded()).isEmpty();
    assertThat(Cli.run("fom", file, "--java", "Replies").succeeded())
        .contains("record Replies(int id, double waited) {}");
  }

  @Test
  void aModelWithoutPortsOfItsOwnExportsItsOutputs() {
    JsonNode fom = Cli.run("fom", "--export", "dual-cache", "--format=json").json();
    assertThat(fom.get("interactionClasses").asInt()).isGreaterThan(1);
  }

  @Test
  void saysWhatIsMissing() {
    assertThat(Cli.run("fom").failed(2)).contains("either FOM modules or --export");
    assertThat(Cli.run("fom", folder).failed(2)).contains("holds no .xml or .fed file");
    assertThat(Cli.run("fom", RANGE, "--java", "WeaponFir").failed(2)).contains("'WeaponFire'?");
  }
}
