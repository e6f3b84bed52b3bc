package org.fedevs.palladio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fedevs.palladio.Actions.action;
import static org.fedevs.palladio.Actions.call;
import static org.fedevs.palladio.Actions.cpu;
import static org.fedevs.palladio.Actions.loop;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import org.fedevs.Simulation;
import org.fedevs.error.BadInputException;
import org.fedevs.run.RunOptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFilesTest {
  private Path folder;
  private TestModel model;

  @BeforeEach
  void startModel(@TempDir Path temporary) throws IOException {
    folder = Files.createDirectories(temporary.resolve("my shop"));
    model = new TestModel(folder).component("A", cpu("3"), call("B")).component("B", cpu("4"));
  }

  private Map<String, Double> runAsItIs(Path target, Map<String, String> settings) {
    return Simulation.run(PalladioModel.of(target, settings), RunOptions.defaults().withUntil(70))
        .results();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../my%20shop/./m.repository#B",
        "../my shop/m.repository#B",
        "..\\my shop\\m.repository#B",
        "m.repository#//@components__Repository.1",
        "m.repository#/0/@components__Repository.1",
        "m.repository#//%40components__Repository.1",
        "platform:/resource/my%20shop/m.repository#B",
        "platform:/plugin/my%20shop/m.repository#B",
        "platform:/resource/renamed/m.repository#B",
        "FILEm.repository#B"
      })
  void everySpellingOfAReferenceLeadsToTheSameElement(String uri) {
    model.edit(
        "system",
        "m.repository#B'",
        Matcher.quoteReplacement(uri.replace("FILE", folder.toUri().toString()) + "'"));
    assertThat(model.responseTime()).isEqualTo(7);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sdq.ipd.uka.de/PalladioComponentModel/Repository/5.0",
        "palladiosimulator.org/PalladioComponentModel/Repository/5.1"
      })
  void olderVersionsAndADefaultNamespaceAreRead(String namespace) {
    assertThat(
            model
                .edit("repository", "xmlns:p=\"[^\"]*", "xmlns=\"http://" + namespace)
                .edit("repository", "p:Repository", "Repository")
                .responseTime())
        .isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "windows-1252, false"})
  void encodingsAndLineEndsDoNotMatter(String charset, boolean marked) throws IOException {
    Path file = model.write().folder.resolve("m.resourceenvironment");
    String text =
        Files.readString(file)
            .replace("entityName='server'", "entityName='Büro 1'")
            .replace("UTF-8", charset)
            .replace("\n", "\r\n\t");
    Files.writeString(file, (marked ? "\uFEFF" : "") + text, Charset.forName(charset));
    assertThat(runAsItIs(folder, Map.of())).containsEntry("utilisation.Büro 1.CPU", 0.1);
  }

  @Test
  void aPrefixNeedNotBeDeclared() {
    assertThat(model.edit("system", "xmlns:xsi=\\S+", "").responseTime()).isEqualTo(7);
  }

  @Test
  void aTurkishLocaleAndGroupedDigitsDoNotMatter() {
    Locale before = Locale.getDefault();
    model.closed(1, "1000").edit("usagemodel", "population='1'", "population='1_0'").write();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertThat(runAsItIs(folder, Map.of())).containsEntry("completed", 10.0);
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      system     | repository#B'        | repository#X'           | m.system:\\d+: encapsulatedComponent__AssemblyContext refers to 'X', which is not in .*m.repository
      system     | m.repository#B'      | gone.repository#B'      | m.system:\\d+: .*gone.repository, which does not exist
      system     | m.repository#B'      | file:/C:/old/r.x#B'     | m.system:\\d+: .*file:/C:/old/r.x, which does not exist here
      system     | m.repository#B'      | mailto:r.x#B'           | m.system:\\d+: .*not a local file
      system     | m.repository#B'      | pathmap://PCM_MODELS/Glassfish.repository#B' | not one of the built-in libraries
      system     | repository#B'        | repository#//@components__Repository.7' | which is not in
      system     | m.repository#B'      | pathmap://EXACT/x#B'    | add-on that is not supported
      system     | 'AssemblyConnector'  | 'AssemblyEventConnector' | m.system:\\d+: AssemblyEventConnector: is not supported
      repository | /5.2                 | /1.0                    | m.repository:\\d+: is in version 1.0
      repository | id='glitch'          | id='run'                | 'run', which is ambiguous: .* on lines \\d+ and \\d+
      repository | resourceDemand_Action | resourceDemand_Actoin  | did you mean 'resourceDemand_Action'
      repository | "4"                  | "4 +"                   | m.repository:\\d+: .*in the expression '4 \\+', it ends too early
      repository | ExternalCallAction   | InternalCallAction      | m.repository:\\d+: InternalCallAction: is not supported
      repository | seff:StartAction     | InternalAction          | needs exactly one StartAction, but has 0
      repository | StopAction' id='(\\w+)' | InternalAction' id='$1' successor_AbstractAction='$1' | leads in a circle
      repository | seff:StopAction      | InternalAction          | lacks its successor_AbstractAction
      repository | describedService__SEFF='run' | ``              | m.usagemodel:\\d+: .*needs exactly one behaviour for 'run', but has 0
      repository | </p:Repository>      | ``                      | m.repository:\\d+: is not well-formed XML
      repository | <p:Repository        | <!DOCTYPE r [<!ENTITY a 'aa'><!ENTITY b '&a;&a;'>]>$0 | m.repository:2: a DOCTYPE
      usagemodel | population='1'       | population='1,5'        | population: '1,5' has a comma
      usagemodel | population='1'       | $0 population='2'       | not well-formed XML.*population
      usagemodel | ClosedWorkload'      | TraceWorkload'          | TraceWorkload: is not supported
      usagemodel | p:UsageModel         | p:Repository            | should hold a Palladio UsageModel
      allocation | #in-B                | #in-A                   | does not allocate AssemblyContext 'in-B'
      resourceenvironment | </resourceC | <nestedResourceContainers__ResourceContainer/>$0 | nested in another, which is not supported
      """)
  void aMistakeIsRefusedBeforeTheRunWithItsPlaceAndCause(
      String kind, String pattern, String replacement, String message) {
    assertThatThrownBy(model.edit(kind, pattern, replacement)::build)
        .isInstanceOf(BadInputException.class)
        .hasMessageFindingMatch(message);
  }

  @Test
  void allMistakesAreReportedAtOnce() {
    assertThatThrownBy(
            model
                    .component("A", cpu("Foo(1)"), action("EmitEventAction", "", ""), call("B"))
                    .component("B", loop("x"))
                ::build)
        .isInstanceOfSatisfying(
            BadInputException.class, refused -> assertThat(refused.problems()).hasSize(3));
  }

  @Test
  void filesPastTheLimitsAreRefused() {
    Map.of(
            "<steps_Behaviour>".repeat(600),
            "deeper than the limit of 500",
            "<steps_Behaviour/>".repeat(200_001),
            "limit of 200000 elements",
            " ".repeat(17 << 20),
            "limit of 16 MiB")
        .forEach(
            (xml, cause) ->
                assertThatThrownBy(
                        new TestModel(folder).component("A").append("repository", xml)::build)
                    .hasMessageContaining(cause));
  }

  @Test
  void severalUsageModelsAreListedAndOneCanBeChosen() throws IOException {
    String usage = Files.readString(model.write().folder.resolve("m.usagemodel"));
    Path peak = Files.createDirectories(folder.resolve("loads")).resolve("peak.usagemodel");
    Files.writeString(
        peak, usage.replace("href='", "href='../").replace("population='1'", "population='2'"));
    assertThatThrownBy(() -> runAsItIs(folder, Map.of()))
        .hasMessageContainingAll(
            "--set usage=m.usagemodel", "--set usage=" + folder.relativize(peak));
    assertThatThrownBy(() -> runAsItIs(folder, Map.of("usage", "peek")))
        .hasMessageContaining("has no .usagemodel file 'peek'");
    for (String name : List.of("loads/peak.usagemodel", "peak.usagemodel", "peak")) {
      assertThat(runAsItIs(folder, Map.of("usage", name))).containsEntry("completed", 2.0);
    }
    assertThat(runAsItIs(folder.resolve("m.usagemodel"), Map.of())).containsEntry("completed", 1.0);
  }

  @Test
  void aCopiedFileKeepsItsIdsButIsAnotherFile() throws IOException {
    Files.copy(
        model.edit("usagemodel", "m.system", "copy.system").write().folder.resolve("m.system"),
        folder.resolve("copy.system"));
    assertThatThrownBy(model::build)
        .hasMessageContainingAll("copy.system", "m.system", "belong together");
  }

  @Test
  void otherTargetsAreLeftToOtherFrontEnds() {
    for (String target : List.of(".", "dual-cache", "a\0b")) {
      assertThat(new PalladioFrontEnd().open(target, folder, getClass().getClassLoader()))
          .isEmpty();
    }
  }
}
