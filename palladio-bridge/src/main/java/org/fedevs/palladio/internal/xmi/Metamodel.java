package org.fedevs.palladio.internal.xmi;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the files leave out: the class of a child without an {@code xsi:type}, and the libraries.
 */
final class Metamodel {
  /** Each line is a class, then the containment features that are declared with it. */
  private static final String CONTAINMENTS =
      """
      AbstractAction steps_Behaviour
      AbstractBranchTransition branches_Branch
      AbstractNamedReference namedReference__VariableUsage innerReference_NamespaceReference
      AbstractUserAction actions_ScenarioBehaviour
      AllocationContext allocationContexts_Allocation
      AssemblyContext assemblyContexts__ComposedStructure
      BranchTransition branchTransitions_Branch
      CommunicationLinkResourceSpecification communicationLinkResourceSpecifications_LinkingResource
      Connector connectors__ComposedStructure
      DataType dataTypes__Repository
      EventChannel eventChannel__ComposedStructure
      EventType eventTypes__EventGroup
      ExceptionType exceptions__Signature
      ExternalFailureOccurrenceDescription externalFailureOccurrenceDescriptions__SpecifiedReliabilityAnnotation
      FailureType failureTypes__Repository
      ForkedBehaviour asynchronousForkedBehaviours_ForkAction synchronousForkedBehaviours_SynchronisationPoint
      InfrastructureCall infrastructureCall__Action
      InfrastructureSignature infrastructureSignatures__InfrastructureInterface
      InnerDeclaration innerDeclaration_CompositeDataType
      Interface interfaces__Repository
      InternalFailureOccurrenceDescription internalFailureOccurrenceDescriptions__InternalAction
      LinkingResource linkingResources__ResourceEnvironment
      OperationSignature signatures__OperationInterface
      PCMRandomVariable branchCondition_GuardedBranchTransition capacity_PassiveResource
      PCMRandomVariable filterCondition__AssemblyEventConnector filterCondition__EventChannelSinkConnector
      PCMRandomVariable interArrivalTime_OpenWorkload thinkTime_ClosedWorkload timeSpecification_Delay
      PCMRandomVariable iterationCount_LoopAction loopIteration_Loop
      PCMRandomVariable latency_CommunicationLinkResourceSpecification throughput_CommunicationLinkResourceSpecification
      PCMRandomVariable numberOfCalls__InfrastructureCall numberOfCalls__ResourceCall
      PCMRandomVariable processingRate_ProcessingResourceSpecification readProcessingRate writeProcessingRate
      PCMRandomVariable specification_ParametericResourceDemand specification_SpecifiedExecutionTime
      PCMRandomVariable specification_VariableCharacterisation
      Parameter parameter__EventType parameter__ResourceSignature
      Parameter parameters__InfrastructureSignature parameters__OperationSignature
      ParametricResourceDemand resourceDemand_Action
      PassiveResource passiveResource_BasicComponent
      ProcessingResourceSpecification activeResourceSpecifications_ResourceContainer
      Protocol protocols__Interface
      ProvidedRole providedRoles_InterfaceProvidingEntity
      QoSAnnotations qosAnnotations_System
      RecoveryActionBehaviour recoveryActionBehaviours__RecoveryAction
      RepositoryComponent components__Repository
      RequiredCharacterisation requiredCharacterisations
      RequiredRole requiredRoles_InterfaceRequiringEntity
      ResourceCall resourceCall__Action
      ResourceContainer resourceContainer_ResourceEnvironment nestedResourceContainers__ResourceContainer
      ResourceDemandingBehaviour bodyBehaviour_Loop branchBehaviour_BranchTransition
      ResourceDemandingInternalBehaviour resourceDemandingInternalBehaviours
      ResourceInterface resourceInterfaces__ResourceRepository
      ResourceProvidedRole resourceProvidedRoles__ResourceInterfaceProvidingEntity
      ResourceRequiredDelegationConnector resourceRequiredDelegationConnectors_ComposedStructure
      ResourceRequiredRole resourceRequiredRoles__ResourceInterfaceRequiringEntity
      ResourceSignature resourceSignatures__ResourceInterface
      ResourceType availableResourceTypes_ResourceRepository
      ScenarioBehaviour branchedBehaviour_BranchTransition scenarioBehaviour_UsageScenario
      SchedulingPolicy schedulingPolicies__ResourceRepository
      ServiceEffectSpecification serviceEffectSpecifications__BasicComponent
      SpecifiedOutputParameterAbstraction specifiedOutputParameterAbstractions_QoSAnnotations
      SpecifiedQoSAnnotation specifiedQoSAnnotations_QoSAnnotations
      SynchronisationPoint synchronisingBehaviours_ForkAction
      UsageScenario usageScenario_UsageModel
      UserData userData_UsageModel
      VariableCharacterisation variableCharacterisation_VariableUsage
      VariableUsage componentParameterUsage_ImplementationComponentType configParameterUsages__AssemblyContext
      VariableUsage expectedExternalOutputs_SpecifiedOutputParameterAbstraction
      VariableUsage inputParameterUsages_EntryLevelSystemCall outputParameterUsages_EntryLevelSystemCall
      VariableUsage inputVariableUsages__CallAction returnVariableUsage__CallReturnAction
      VariableUsage localVariableUsages_SetVariableAction outputParameterUsage_SynchronisationPoint
      VariableUsage userDataParameterUsages_UserData
      Workload workload_UsageScenario
      """;

  private static final Map<String, String> DECLARED_TYPES = new TreeMap<>();

  static {
    CONTAINMENTS
        .lines()
        .map(line -> List.of(line.split(" ", -1)))
        .forEach(
            words ->
                words
                    .subList(1, words.size())
                    .forEach(feature -> DECLARED_TYPES.put(feature, words.get(0))));
  }

  private Metamodel() {}

  /** The class of a feature's children, or null if the metamodel has no such containment. */
  static @Nullable String declaredType(String parentType, String feature) {
    boolean usageLoop = parentType.equals("Loop") && feature.equals("bodyBehaviour_Loop");
    return usageLoop ? "ScenarioBehaviour" : DECLARED_TYPES.get(feature);
  }

  static Set<String> features() {
    return DECLARED_TYPES.keySet();
  }

  /** The text of a standard library, by file name. */
  static Optional<String> library(String name) {
    if (!Set.of("Palladio.resourcetype", "PrimitiveTypes.repository", "FailureTypes.repository")
        .contains(name)) {
      return Optional.empty();
    }
    try (InputStream in = requireNonNull(Metamodel.class.getResourceAsStream(name))) {
      return Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
