package org.fedevs.palladio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fedevs.palladio.Actions.acquire;
import static org.fedevs.palladio.Actions.call;
import static org.fedevs.palladio.Actions.cpu;
import static org.fedevs.palladio.Actions.entry;
import static org.fedevs.palladio.Actions.expression;
import static org.fedevs.palladio.Actions.release;
import static org.fedevs.palladio.Actions.variable;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompositionTest {
  /** Wraps A, whose required role it passes outward. */
  private static final String BOX =
      """
      <components__Repository xsi:type='%s' id='Box'>
      <providedRoles_InterfaceProvidingEntity id='gives-Box'/><requiredRoles_InterfaceRequiringEntity id='Box-needs-B'/>
      <assemblyContexts__ComposedStructure id='part' entityName='part' encapsulatedComponent__AssemblyContext='A'/>
      <connectors__ComposedStructure xsi:type='ProvidedDelegationConnector' assemblyContext_ProvidedDelegationConnector='part'
       outerProvidedRole_ProvidedDelegationConnector='gives-Box' innerProvidedRole_ProvidedDelegationConnector='gives-A'/>
      <connectors__ComposedStructure xsi:type='RequiredDelegationConnector' assemblyContext_RequiredDelegationConnector='part'
       outerRequiredRole_RequiredDelegationConnector='Box-needs-B' innerRequiredRole_RequiredDelegationConnector='A-needs-B'/>
      </components__Repository>
      """;

  private TestModel model;

  @BeforeEach
  void startModel(@TempDir Path folder) {
    model = new TestModel(folder);
  }

  /** The contexts in-A and in-Twin each hold a box. */
  private TestModel twoBoxes(String kind) {
    return model
        .container("server", "Delay", "")
        .component("A", acquire(""), call("B"), release())
        .with("A", Actions.pool("1"))
        .component("Twin", call("B"))
        .component("B", cpu("10"))
        .append("repository", BOX.formatted(kind))
        .edit("system", "repository#(gives-)?(A|Twin)\\b", "repository#$1Box");
  }

  @ParameterizedTest
  @ValueSource(strings = {"CompositeComponent", "SubSystem"})
  void aCompositeUsedTwiceHasTwoOfEachPart(String kind) {
    Map<String, Double> results =
        twoBoxes(kind).closed(2, "1000", entry("A")).closed(1, "1000", entry("Twin")).run(100);
    assertThat(results)
        .containsEntry("operation.in-A/part.run.maxResponse", 20.0)
        .containsEntry("operation.in-Twin/part.run.maxResponse", 10.0)
        .containsEntry("utilisation.in-Twin/part.pool", 0.1)
        .containsEntry("operation.B.run.completed", 3.0);
  }

  @Test
  void thePartsOfASubsystemMayBeAllocatedOneByOne() {
    model
        .component("A", cpu("5"), call("B"))
        .component("B", cpu("10"))
        .place("A", "edge")
        .link("1", "1", 0)
        .append("repository", BOX.formatted("SubSystem"))
        .edit("system", "repository#(gives-)?A\\b", "repository#$1Box")
        .edit("allocation", "m.system#in-A", "m.repository#part");
    assertThat(model.run(100))
        .containsEntry("meanResponse", 17.0)
        .containsEntry("utilisation.edge.CPU", 0.05);
  }

  @Test
  void allocatingAPartOfASubsystemThatIsUsedTwiceIsAmbiguous() {
    assertThatThrownBy(
            twoBoxes("SubSystem").edit("allocation", "m.system#in-A", "m.repository#part")::build)
        .hasMessageContaining("instantiated twice");
  }

  @Test
  void aCompositeCannotContainItself() {
    assertThatThrownBy(
            twoBoxes("CompositeComponent")
                    .edit("repository", "AssemblyContext='A'", "AssemblyContext='Box'")
                ::build)
        .hasMessageContaining("contain itself");
  }

  @Test
  void aCallThatLeavesTheSystemTakesTheSpecifiedTimeAndResult() {
    model
        .component("A", call("Bank", "p.VALUE = 4", "n.VALUE = RETURN.VALUE"), cpu("n.VALUE"))
        .append(
            "system",
            """
        <requiredRoles_InterfaceRequiringEntity id='out'/>
        <connectors__ComposedStructure xsi:type='RequiredDelegationConnector' assemblyContext_RequiredDelegationConnector='in-A'
         outerRequiredRole_RequiredDelegationConnector='out' innerRequiredRole_RequiredDelegationConnector='r:Role m.repository#A-needs-Bank'/>
        """);
    assertThatThrownBy(model::responseTime).hasMessageContaining("leaves the system");
    model.append(
        "system",
        """
        <qosAnnotations_System>
        <specifiedQoSAnnotations_QoSAnnotations xsi:type='SystemSpecifiedExecutionTime' role_SpecifiedQoSAnnotation='out'
         signature_SpecifiedQoSAnnation='m.repository#run'>%s</specifiedQoSAnnotations_QoSAnnotations>
        <specifiedOutputParameterAbstractions_QoSAnnotations role_SpecifiedOutputParameterAbstraction='out'
         signature_SpecifiedOutputParameterAbstraction='m.repository#run'>%s</specifiedOutputParameterAbstractions_QoSAnnotations>
        </qosAnnotations_System>
        """
            .formatted(
                expression("specification_SpecifiedExecutionTime", "p.VALUE * 10"),
                variable(
                    "expectedExternalOutputs_SpecifiedOutputParameterAbstraction",
                    "RETURN.VALUE = 2")));
    assertThat(model.responseTime()).isEqualTo(42);
  }
}
