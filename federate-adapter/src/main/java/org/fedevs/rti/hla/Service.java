package org.fedevs.rti.hla;

/** Every method of the standard API that the binding calls, by its full signature. */
enum Service {
  AMBASSADOR("RTIambassador RtiFactory.getRtiAmbassador()"),
  RTI_NAME("String RtiFactory.rtiName()"),
  CONNECT("void connect(FederateAmbassador, CallbackModel)"),
  DISCONNECT("void disconnect()"),
  CREATE("void createFederationExecution(String, URL[], String)"),
  DESTROY("void destroyFederationExecution(String)"),
  JOIN("FederateHandle joinFederationExecution(String, String, String, URL[])"),
  RESIGN("void resignFederationExecution(ResignAction)"),
  REGISTER_POINT("void registerFederationSynchronizationPoint(String, byte[])"),
  ACHIEVE_POINT("void synchronizationPointAchieved(String)"),
  EVOKE("boolean evokeMultipleCallbacks(double, double)"),

  INTERACTION_CLASS("InteractionClassHandle getInteractionClassHandle(String)"),
  PARAMETER("ParameterHandle getParameterHandle(InteractionClassHandle, String)"),
  PARAMETER_NAME("String getParameterName(InteractionClassHandle, ParameterHandle)"),
  PARAMETER_MAPS("ParameterHandleValueMapFactory getParameterHandleValueMapFactory()"),
  NEW_PARAMETER_MAP("ParameterHandleValueMap ParameterHandleValueMapFactory.create(int)"),
  PUBLISH_INTERACTION("void publishInteractionClass(InteractionClassHandle)"),
  SUBSCRIBE_INTERACTION("void subscribeInteractionClass(InteractionClassHandle)"),
  SEND("void sendInteraction(InteractionClassHandle, ParameterHandleValueMap, byte[])"),
  SEND_STAMPED(
      "MessageRetractionReturn sendInteraction"
          + "(InteractionClassHandle, ParameterHandleValueMap, byte[], LogicalTime)"),

  OBJECT_CLASS("ObjectClassHandle getObjectClassHandle(String)"),
  ATTRIBUTE("AttributeHandle getAttributeHandle(ObjectClassHandle, String)"),
  ATTRIBUTE_NAME("String getAttributeName(ObjectClassHandle, AttributeHandle)"),
  ATTRIBUTE_MAPS("AttributeHandleValueMapFactory getAttributeHandleValueMapFactory()"),
  NEW_ATTRIBUTE_MAP("AttributeHandleValueMap AttributeHandleValueMapFactory.create(int)"),
  ATTRIBUTE_SETS("AttributeHandleSetFactory getAttributeHandleSetFactory()"),
  NEW_ATTRIBUTE_SET("AttributeHandleSet AttributeHandleSetFactory.create()"),
  PUBLISH_OBJECT("void publishObjectClassAttributes(ObjectClassHandle, AttributeHandleSet)"),
  SUBSCRIBE_OBJECT("void subscribeObjectClassAttributes(ObjectClassHandle, AttributeHandleSet)"),
  RESERVE_NAME("void reserveObjectInstanceName(String)"),
  REGISTER_OBJECT("ObjectInstanceHandle registerObjectInstance(ObjectClassHandle)"),
  REGISTER_NAMED("ObjectInstanceHandle registerObjectInstance(ObjectClassHandle, String)"),
  OBJECT_NAME("String getObjectInstanceName(ObjectInstanceHandle)"),
  UPDATE("void updateAttributeValues(ObjectInstanceHandle, AttributeHandleValueMap, byte[])"),
  UPDATE_STAMPED(
      "MessageRetractionReturn updateAttributeValues"
          + "(ObjectInstanceHandle, AttributeHandleValueMap, byte[], LogicalTime)"),
  REQUEST_UPDATE(
      "void requestAttributeValueUpdate(ObjectInstanceHandle, AttributeHandleSet, byte[])"),
  DELETE("void deleteObjectInstance(ObjectInstanceHandle, byte[])"),
  DELETE_STAMPED(
      "MessageRetractionReturn deleteObjectInstance(ObjectInstanceHandle, byte[], LogicalTime)"),

  TIME_FACTORY("LogicalTimeFactory getTimeFactory()"),
  TIME_FACTORY_NAME("String LogicalTimeFactory.getName()"),
  MAKE_TIME("time.HLAfloat64Time time.HLAfloat64TimeFactory.makeTime(double)"),
  MAKE_INTERVAL("time.HLAfloat64Interval time.HLAfloat64TimeFactory.makeInterval(double)"),
  TIME_VALUE("double time.HLAfloat64Time.getValue()"),
  ENABLE_REGULATION("void enableTimeRegulation(LogicalTimeInterval)"),
  ENABLE_CONSTRAINT("void enableTimeConstrained()"),
  ENABLE_ASYNCHRONOUS("void enableAsynchronousDelivery()"),
  REQUEST_ADVANCE("void timeAdvanceRequest(LogicalTime)");

  /** The result, the interface unless it is {@code RTIambassador}, the name and the parameters. */
  final String signature;

  Service(String signature) {
    this.signature = signature;
  }
}
