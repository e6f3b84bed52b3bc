import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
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
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.BooleanSupplier;

/**
 * A plain time-stepped HLA federate that knows nothing of Fedevs. In each step it fires one round
 * at a vehicle that is in range. Its one optional argument is the vehicles' class.
 */
public final class Gunner extends NullFederateAmbassador {
  private static final String FEDERATION = "Range";
  private static final double STEP = 1;
  private static final int STEPS = 12;
  private static final double RANGE_BEGINS = 60;
  private static final int DESTROYED = 3;

  /** The discriminant of Spatial is one byte, and X follows at the next multiple of 8. */
  private static final int OFFSET_OF_X = 8;

  private final RTIambassador rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
  private HLAfloat64TimeFactory times;
  private volatile boolean announced;
  private boolean regulating;
  private boolean constrained;
  private boolean ready;
  private boolean advancing;
  private double now;
  private final String vehicleClass;
  private InteractionClassHandle weaponFire;
  private AttributeHandle spatial;
  private AttributeHandle damageState;
  private String target;
  private double x;
  private int damage;

  private Gunner(String vehicleClass) throws RTIexception {
    this.vehicleClass = vehicleClass;
  }

  public static void main(String[] arguments) throws RTIexception {
    Gunner gunner = new Gunner(arguments.length > 0 ? arguments[0] : "BaseEntity.GroundVehicle");
    gunner.join();
    for (int step = 1; step <= STEPS; step++) {
      gunner.advancing = true;
      gunner.rti.timeAdvanceRequest(gunner.times.makeTime(step * STEP));
      gunner.await(() -> !gunner.advancing);
      if (gunner.x >= RANGE_BEGINS && gunner.damage < DESTROYED) {
        gunner.fire();
      }
    }
    gunner.leave();
  }

  private void fire() throws RTIexception {
    ParameterHandleValueMap values = rti.getParameterHandleValueMapFactory().create(2);
    values.put(
        rti.getParameterHandle(weaponFire, "TargetObjectIdentifier"),
        (target + "\0").getBytes(StandardCharsets.US_ASCII));
    values.put(rti.getParameterHandle(weaponFire, "QuantityFired"), new byte[] {0, 1});
    rti.sendInteraction(weaponFire, values, new byte[0], times.makeTime(now + STEP));
    System.out.println("fires at " + target + ", to hit at " + (now + STEP));
  }

  @Override
  public void discoverObjectInstance(
      ObjectInstanceHandle object, ObjectClassHandle type, String name) {
    target = name;
  }

  @Override
  public void reflectAttributeValues(
      ObjectInstanceHandle object,
      AttributeHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType received,
      SupplementalReflectInfo info) {
    x = ByteBuffer.wrap(values.get(spatial)).getDouble(OFFSET_OF_X);
    damage = ByteBuffer.wrap(values.get(damageState)).getInt();
    double stamp = ((HLAfloat64Time) time).getValue();
    System.out.println("sees " + target + " at " + stamp + ": x " + x + ", damage " + damage);
  }

  private void join() throws RTIexception {
    rti.connect(this, CallbackModel.HLA_EVOKED);
    rti.joinFederationExecution("gunner", "example", FEDERATION);
    times = (HLAfloat64TimeFactory) rti.getTimeFactory();
    weaponFire = rti.getInteractionClassHandle("HLAinteractionRoot.WeaponFire");
    rti.publishInteractionClass(weaponFire);
    ObjectClassHandle vehicles = rti.getObjectClassHandle("HLAobjectRoot." + vehicleClass);
    spatial = rti.getAttributeHandle(vehicles, "Spatial");
    damageState = rti.getAttributeHandle(vehicles, "DamageState");
    AttributeHandleSet attributes = rti.getAttributeHandleSetFactory().create();
    attributes.add(spatial);
    attributes.add(damageState);
    rti.subscribeObjectClassAttributes(vehicles, attributes);
    rti.enableTimeRegulation(times.makeInterval(STEP));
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
