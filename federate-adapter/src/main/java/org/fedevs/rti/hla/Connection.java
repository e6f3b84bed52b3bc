package org.fedevs.rti.hla;

import java.net.URL;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.fedevs.rti.FomModule;
import org.fedevs.rti.Rti;
import org.fedevs.rti.RtiCallbacks;
import org.fedevs.rti.RtiException;
import org.fedevs.rti.RtiException.Kind;
import org.fedevs.rti.hla.Ambassador.Notice;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One federate's connection to an IEEE 1516-2010 RTI. */
final class Connection implements Rti {
  private static final Logger LOG = LoggerFactory.getLogger(Connection.class);
  private static final String FEDERATE_TYPE = "Fedevs";

  private final Ambassador ambassador;
  private final Vendor vendor;
  private final Clock clock;
  private final Instances instances;
  private final Map<String, ClassHandle> interactions = new HashMap<>();
  private final Map<Object, ClassHandle> subscriptions = new HashMap<>();
  private final Set<String> pointsToAchieve = new HashSet<>();
  private final Set<String> federationsTried = new HashSet<>();
  private byte[] tag = {};
  private @Nullable Roster roster;
  private boolean closed;

  Connection(Ambassador ambassador, Vendor vendor) {
    this.ambassador = ambassador;
    this.vendor = vendor;
    clock = new Clock(ambassador);
    instances = new Instances(ambassador, clock);
  }

  @Override
  public boolean create(String federation, List<FomModule> modules) {
    try {
      enter(federation, Service.CREATE, federation, urls(modules), Clock.TIME_TYPE);
      return true;
    } catch (RtiException e) {
      if (Refusals.is(e, "FederationExecutionAlreadyExists")) {
        return false;
      }
      throw e;
    }
  }

  @Override
  public void join(String federation, String federate, List<FomModule> modules) {
    if (roster != null) {
      throw new RtiException(Kind.WRONG_STATE, "already joined");
    }
    enter(federation, Service.JOIN, federate, FEDERATE_TYPE, federation, urls(modules));
    vendor.joined(ambassador.rti());
    roster = new Roster(ambassador, vendor, federate);
  }

  @Override
  public Set<String> joinedFederates() {
    return joined().names();
  }

  @Override
  public void registerPoint(String label) {
    joined();
    ambassador.run(Service.REGISTER_POINT, label, new byte[0]);
  }

  @Override
  public void achievePoint(String label) {
    joined();
    if (!pointsToAchieve.remove(label)) {
      throw new RtiException(
          Kind.NOT_DEFINED, "the point " + label + " is not waiting for this federate");
    }
    ambassador.run(Service.ACHIEVE_POINT, label);
  }

  @Override
  public void publishInteraction(String className) {
    ambassador.run(Service.PUBLISH_INTERACTION, interaction(className).handle);
  }

  @Override
  public void subscribeInteraction(String className) {
    ClassHandle type = interaction(className);
    ambassador.run(Service.SUBSCRIBE_INTERACTION, type.handle);
    subscriptions.put(type.handle, type);
  }

  @Override
  public void useTag(byte[] tag) {
    this.tag = tag.clone();
  }

  @Override
  public void send(String className, Map<String, byte[]> parameters) {
    send(interaction(className), parameters, OptionalDouble.empty());
  }

  @Override
  public void send(String className, Map<String, byte[]> parameters, double time) {
    send(interaction(className), parameters, OptionalDouble.of(time));
  }

  private void send(ClassHandle type, Map<String, byte[]> parameters, OptionalDouble stamp) {
    clock.send(
        Service.SEND, Service.SEND_STAMPED, stamp, type.handle, type.encode(parameters), tag);
  }

  @Override
  public void publishObject(String className, Set<String> attributes) {
    instances().publish(className, attributes);
  }

  @Override
  public void subscribeObject(String className, Set<String> attributes) {
    instances().subscribe(className, attributes);
  }

  @Override
  public String registerObject(String className) {
    return instances().register(className);
  }

  @Override
  public void registerObject(String className, String object) {
    instances().register(className, object);
  }

  @Override
  public void update(String object, Map<String, byte[]> attributes) {
    instances().update(object, attributes, tag, OptionalDouble.empty());
  }

  @Override
  public void update(String object, Map<String, byte[]> attributes, double time) {
    instances().update(object, attributes, tag, OptionalDouble.of(time));
  }

  @Override
  public void requestUpdate(String object, Set<String> attributes) {
    instances().requestUpdate(object, attributes, tag);
  }

  @Override
  public void deleteObject(String object) {
    instances().delete(object, tag, OptionalDouble.empty());
  }

  @Override
  public void deleteObject(String object, double time) {
    instances().delete(object, tag, OptionalDouble.of(time));
  }

  @Override
  public double enableRegulation(double lookahead) {
    joined();
    return clock.enableRegulation(lookahead);
  }

  @Override
  public double enableConstraint() {
    joined();
    return clock.enableConstraint();
  }

  @Override
  public void requestAdvance(double time) {
    joined();
    clock.requestAdvance(time);
  }

  @Override
  public boolean evoke(RtiCallbacks callbacks, long timeoutNanos) {
    joined();
    long start = System.nanoTime();
    while (true) {
      Notice notice = ambassador.next(Math.max(0, timeoutNanos) - (System.nanoTime() - start));
      if (notice == null) {
        return false;
      }
      if (deliver(notice, callbacks)) {
        return true;
      }
    }
  }

  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    // Resigning waits for the peers, which an interrupt that ended the run would cut short.
    boolean interrupted = Thread.interrupted();
    try {
      if (roster != null) {
        roster = null;
        // Deleting again would overtake stamped updates and deletions that others have yet to
        // reach.
        String leaving =
            instances.ownsAny() ? "DELETE_OBJECTS" : "UNCONDITIONALLY_DIVEST_ATTRIBUTES";
        Object action = ambassador.api.constant("ResignAction", leaving);
        ambassador.run(Service.RESIGN, action);
      }
    } finally {
      federationsTried.forEach(federation -> attempt(Service.DESTROY, federation));
      attempt(Service.DISCONNECT);
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private boolean deliver(Notice notice, RtiCallbacks callbacks) {
    switch (notice.callback()) {
      case GRANTED -> callbacks.granted(clock.granted(notice.argument(0)));
      case POINT_REACHED -> callbacks.pointReached(notice.text(0));
      case POINT_ANNOUNCED -> {
        if (!pointsToAchieve.add(notice.text(0))) {
          return false;
        }
        callbacks.pointAnnounced(notice.text(0));
      }
      case INTERACTION -> {
        ClassHandle type = subscriptions.get(notice.argument(0));
        if (type == null) {
          return false;
        }
        callbacks.interaction(type.name, type.decode(notice.values()), ambassador.stamp(notice));
      }
      case DISCOVERED, REFLECTED, REMOVED, UPDATE_REQUESTED -> {
        return joined().concerns(notice)
            ? joined().deliver(notice, callbacks)
            : instances.deliver(notice, callbacks);
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private void enter(String federation, Service service, Object... arguments) {
    if (closed) {
      throw new RtiException(Kind.WRONG_STATE, "the connection is closed");
    }
    federationsTried.add(federation);
    vendor.entering(() -> ambassador.run(service, arguments));
  }

  /** Calls a service whose refusal is expected, as when others are still joined. */
  private void attempt(Service service, Object... arguments) {
    try {
      ambassador.run(service, arguments);
    } catch (RtiException e) {
      LOG.debug("{} was refused: {}", service.signature, e.getMessage());
    }
  }

  private URL[] urls(List<FomModule> modules) {
    return modules.stream()
        .map(module -> Documents.url(module.name(), vendor.module(module.xml())))
        .toArray(URL[]::new);
  }

  private ClassHandle interaction(String className) {
    joined();
    return interactions.computeIfAbsent(
        className, name -> new ClassHandle(ambassador, ClassHandle.Family.INTERACTION, name));
  }

  private Instances instances() {
    joined();
    return instances;
  }

  private Roster joined() {
    if (roster == null) {
      throw new RtiException(Kind.WRONG_STATE, "not joined to a federation");
    }
    return roster;
  }
}
