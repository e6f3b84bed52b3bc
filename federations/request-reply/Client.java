import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.FederatesCurrentlyJoined;
import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.net.MalformedURLException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;

/**
 * A plain event-driven HLA federate that knows nothing of Fedevs. It sends three requests. Given
 * the path of a FOM, it creates the federation.
 */
public final class Client extends NullFederateAmbassador {
  private static final String FEDERATION = "RequestReply";
  private static final double LOOKAHEAD = 0.5;
  private static final double END = 20;

  /** When each request is made, and how much work it is. */
  private static final double[][] REQUESTS = {{1, 3}, {2, 0.25}, {10.125, 0}};

  private final RTIambassador rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
  private HLAfloat64TimeFactory times;
  private volatile boolean announced;
  private boolean regulating;
  private boolean constrained;
  private boolean ready;
  private boolean advancing;
  private double now;
  private InteractionClassHandle request;
  private ParameterHandle replyId;
  private ParameterHandle queueingTime;

  private Client() throws RTIexception {}

  public static void main(String[] arguments) throws RTIexception, MalformedURLException {
    Client client = new Client();
    client.rti.connect(client, CallbackModel.HLA_EVOKED);
    if (arguments.length > 0) {
      client.rti.createFederationExecution(FEDERATION, Path.of(arguments[0]).toUri().toURL());
    }
    client.join();
    for (int id = 0; id < REQUESTS.length; id++) {
      client.waitUntil(REQUESTS[id][0]);
      client.send(id, REQUESTS[id][1]);
    }
    client.waitUntil(END);
    client.leave();
  }

  private void send(int id, double work) throws RTIexception {
    ParameterHandleValueMap values = rti.getParameterHandleValueMapFactory().create(2);
    values.put(rti.getParameterHandle(request, "Id"), ByteBuffer.allocate(4).putInt(id).array());
    values.put(
        rti.getParameterHandle(request, "Work"), ByteBuffer.allocate(8).putDouble(work).array());
    rti.sendInteraction(request, values, new byte[0], times.makeTime(now + LOOKAHEAD));
    System.out.println("request " + id + " arrives at " + (now + LOOKAHEAD));
  }

  /** Jumps to its next event. Portico's nextMessageRequest does not conform, so it is not used. */
  private void waitUntil(double time) throws RTIexception {
    advancing = true;
    rti.timeAdvanceRequest(times.makeTime(time));
    await(() -> !advancing);
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType received,
      SupplementalReceiveInfo info) {
    int id = ByteBuffer.wrap(values.get(replyId)).getInt();
    double waited = ByteBuffer.wrap(values.get(queueingTime)).getDouble();
    double stamp = ((HLAfloat64Time) time).getValue();
    System.out.println("reply " + id + " at " + stamp + ", queued for " + waited);
  }

  private void join() throws RTIexception {

    rti.joinFederationExecution("client", "example", FEDERATION);
    times = (HLAfloat64TimeFactory) rti.getTimeFactory();
    request = rti.getInteractionClassHandle("HLAinteractionRoot.Request");
    InteractionClassHandle reply = rti.getInteractionClassHandle("HLAinteractionRoot.Reply");
    replyId = rti.getParameterHandle(reply, "Id");
    queueingTime = rti.getParameterHandle(reply, "QueueingTime");
    rti.publishInteractionClass(request);
    rti.subscribeInteractionClass(reply);
    rti.enableTimeRegulation(times.makeInterval(LOOKAHEAD));
    await(() -> regulating);
    rti.enableTimeConstrained();
    await(() -> constrained && announced);
    rti.synchronizationPointAchieved("Ready");
    await(() -> ready);
  }

  private void leave() throws RTIexception {
    rti.resignFederationExecution(ResignAction.NO_ACTION);
    try {
      rti.destroyFederationExecution(FEDERATION);
    } catch (FederatesCurrentlyJoined | FederationExecutionDoesNotExist e) {
      // The last to leave destroys it.
    }
    rti.disconnect();
  }

  private void await(BooleanSupplier condition) throws RTIexception {
    while (!condition.getAsBoolean()) {
      rti.evokeCallback(1.0);
    }
  }

  @Override
  public void timeRegulationEnabled(LogicalTime time) {
    regulating = true;
  }

  @Override
  public void timeConstrainedEnabled(LogicalTime time) {
    constrained = true;
  }

  @Override
  public void announceSynchronizationPoint(String label, byte[] tag) {
    announced = true;
  }

  @Override
  public void federationSynchronized(String label, FederateHandleSet failed) {
    ready = true;
  }

  @Override
  public void timeAdvanceGrant(LogicalTime time) {
    now = ((HLAfloat64Time) time).getValue();
    advancing = false;
  }
}
