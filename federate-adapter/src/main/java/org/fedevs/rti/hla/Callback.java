package org.fedevs.rti.hla;

import java.util.List;

/** The methods of {@code FederateAmbassador} that the binding acts on, with all their overloads. */
enum Callback {
  CONNECTION_LOST("connectionLost", "String"),
  POINT_ANNOUNCED("announceSynchronizationPoint", "String, byte[]"),
  POINT_REACHED("federationSynchronized", "String, FederateHandleSet"),
  NAME_RESERVED("objectInstanceNameReservationSucceeded", "String"),
  NAME_REFUSED("objectInstanceNameReservationFailed", "String"),
  DISCOVERED(
      "discoverObjectInstance",
      "ObjectInstanceHandle, ObjectClassHandle, String",
      "ObjectInstanceHandle, ObjectClassHandle, String, FederateHandle"),
  REFLECTED(
      "reflectAttributeValues",
      orders(
          "ObjectInstanceHandle, AttributeHandleValueMap, byte[], OrderType,"
              + " TransportationTypeHandle",
          "Reflect")),
  INTERACTION(
      "receiveInteraction",
      orders(
          "InteractionClassHandle, ParameterHandleValueMap, byte[], OrderType,"
              + " TransportationTypeHandle",
          "Receive")),
  REMOVED("removeObjectInstance", orders("ObjectInstanceHandle, byte[], OrderType", "Remove")),
  UPDATE_REQUESTED(
      "provideAttributeValueUpdate", "ObjectInstanceHandle, AttributeHandleSet, byte[]"),
  REGULATION_ENABLED("timeRegulationEnabled", "LogicalTime"),
  CONSTRAINT_ENABLED("timeConstrainedEnabled", "LogicalTime"),
  GRANTED("timeAdvanceGrant", "LogicalTime");

  @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
  final List<String> signatures;

  Callback(String method, String... overloads) {
    signatures =
        List.of(overloads).stream()
            .map(parameters -> "void FederateAmbassador." + method + "(" + parameters + ")")
            .toList();
  }

  /** A message's three forms: without a time, with one, and with a retraction handle too. */
  private static String[] orders(String first, String kind) {
    String last = ", FederateAmbassador$Supplemental" + kind + "Info";
    String timed = first + ", LogicalTime, OrderType";
    return new String[] {first + last, timed + last, timed + ", MessageRetractionHandle" + last};
  }
}
