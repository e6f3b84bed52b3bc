package org.fedevs.rti.embedded;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.fedevs.rti.FomModule;
import org.fedevs.rti.Rti;
import org.fedevs.rti.RtiCallbacks;
import org.fedevs.rti.RtiException;
import org.fedevs.rti.RtiException.Kind;
import org.jspecify.annotations.Nullable;

/** One federate's door to the embedded RTI: takes the federation's monitor for each service. */
final class Connection implements Rti {
  private static final long CATCH_UP_POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(1);

  private final EmbeddedRti rti;
  private @Nullable Member member;

  Connection(EmbeddedRti rti) {
    this.rti = rti;
  }

  @Override
  public boolean create(String federation, List<FomModule> modules) {
    return rti.create(federation, modules);
  }

  @Override
  public void join(String federation, String federate, List<FomModule> modules) {
    if (member != null) {
      throw new RtiException(Kind.WRONG_STATE, "already joined as " + member.name);
    }
    member = rti.join(federation, federate, modules);
  }

  @Override
  public Set<String> joinedFederates() {
    Member me = member();
    Execution execution = me.execution;
    synchronized (execution) {
      Set<String> names = new LinkedHashSet<>();
      execution.members.forEach(each -> names.add(each.name));
      return names;
    }
  }

  @Override
  public void registerPoint(String label) {
    Member me = member();
    Execution execution = me.execution;
    synchronized (execution) {
      execution.registerPoint(label);
    }
  }

  @Override
  public void achievePoint(String label) {
    Member me = member();
    Execution execution = me.execution;
    synchronized (execution) {
      execution.achievePoint(me, label);
    }
  }

  @Override
  public void publishInteraction(String className) {
    Member me = member();
    Execution execution = me.execution;
    synchronized (execution) {
      me.publishedInteractions.add(execution.interactionClasses.find(className));
    }
  }

  @Override
  public void subscribeInteraction(String className) {
    Member me = member();
    Execution execution = me.execution;
    synchronized (execution) {
      me.subscribedInteractions.put(execution.interactionClasses.find(className), className);
    }
  }

  @Override
  public void useTag(byte[] tag) {
    // Tags are for federates outside Fedevs, and none can join this RTI.
  }

  @Override
  public void send(String className, Map<String, byte[]> parameters) {
    Member me = member();
    Execution execution = me.execution;
    synchronized (execution) {
      execution.send(me, className, parameters, OptionalDouble.empty());
    }
  }

  @Override
  public void send(String className, Map<String, byte[]> parameters, double time) {
    Member me = member();
    Execution execution = me.execution;
    synchronized (execution) {
      execution.send(me, className, parameters, OptionalDouble.of(time));
    }
  }

  @Override
  public void publishObject(String className, Set<String> attributes) {
    Member me = member();
    Execution execution = me.execution;
    synchronized (execution) {
      execution.instances.publish(me, execution.objectClasses.find(className), attributes);
    }
  }

  @Override
  public void subscribeObject(String className, Set<String> attributes) {
    Member me = member();
    Execution execution = me.execution;
    synchronized (execution) {
      execution.instances.subscribe(
          me, execution.objectClasses.find(className), className, attributes);
    }
  }

  @Override
  public String registerObject(String className) {
    Member me = member();
    Execution execution = me.execution;
    synchronized (execution) {
      String object = execution.instances.freshName();
      registerObject(className, object);
      return object;
    }
  }

  @Override
  public void registerObject(String className, String object) {
    Member me = member();
    Execution execution = me.execution;
    synchronized (execution) {
      execution.instances.register(me, execution.objectClasses.find(className), object);
    }
  }

  @Override
  public void update(String object, Map<String, byte[]> attributes) {
    Member me = member();
    Execution execution = me.execution;
    synchronized (execution) {
      execution.instances.update(me, object, attributes, OptionalDouble.empty());
    }
  }

  @Override
  public void update(String object, Map<String, byte[]> attributes, double time) {
    Member me = member();
    Execution execution = me.execution;
    synchronized (execution) {
      execution.instances.update(me, object, attributes, OptionalDouble.of(time));
    }
  }

  @Override
  public void requestUpdate(String object, Set<String> attributes) {
    Member me = member();
    Execution execution = me.execution;
    synchronized (execution) {
      execution.instances.requestUpdate(me, object, attributes);
    }
  }

  @Override
  public void deleteObject(String object) {
    Member me = member();
    Execution execution = me.execution;
    synchronized (execution) {
      execution.instances.delete(me, object, OptionalDouble.empty());
    }
  }

  @Override
  public void deleteObject(String object, double time) {
    Member me = member();
    Execution execution = me.execution;
    synchronized (execution) {
      execution.instances.delete(me, object, OptionalDouble.of(time));
    }
  }

  @Override
  public double enableRegulation(double lookahead) {
    Member me = member();
    Execution execution = me.execution;
    synchronized (execution) {
      return execution.timekeeper.enableRegulation(me, lookahead);
    }
  }

  @Override
  public double enableConstraint() {
    Member me = member();
    while (true) {
      synchronized (me.execution) {
        if (me.execution.timekeeper.tryConstrain(me)) {
          return me.time;
        }
      }
      LockSupport.parkNanos(CATCH_UP_POLL_NANOS);
      Inbox.checkInterrupt();
    }
  }

  @Override
  public void requestAdvance(double time) {
    Member me = member();
    Execution execution = me.execution;
    synchronized (execution) {
      execution.timekeeper.requestAdvance(me, time);
    }
  }

  @Override
  public boolean evoke(RtiCallbacks callbacks, long timeoutNanos) {
    Consumer<RtiCallbacks> next = member().inbox.take(timeoutNanos);
    if (next == null) {
      return false;
    }
    next.accept(callbacks);
    return true;
  }

  @Override
  public void close() {
    if (member != null) {
      rti.resign(member);
      member = null;
    }
  }

  private Member member() {
    if (member == null) {
      throw new RtiException(Kind.WRONG_STATE, "not joined to a federation");
    }
    return member;
  }
}
