package org.fedevs.rti.embedded;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fedevs.rti.FomModule;
import org.fedevs.rti.Rti;
import org.fedevs.rti.RtiException;
import org.fedevs.rti.RtiException.Kind;
import org.fedevs.rti.RtiProvider;

/**
 * An RTI for federates that are threads of this process. Each instance is a world of its own, and
 * starts no thread. Federates may outnumber cores: one that waits spins briefly and then parks.
 */
public final class EmbeddedRti implements RtiProvider {
  private final Map<String, Execution> executions = new HashMap<>();

  /** An RTI with no federation yet. */
  public EmbeddedRti() {}

  @Override
  public String name() {
    return "embedded";
  }

  @Override
  public Rti connect() {
    return new Connection(this);
  }

  synchronized boolean create(String federation, List<FomModule> modules) {
    if (executions.containsKey(federation)) {
      return false;
    }
    executions.put(federation, new Execution(federation, modules));
    return true;
  }

  synchronized Member join(String federation, String federate, List<FomModule> modules) {
    Execution execution = executions.get(federation);
    if (execution == null) {
      throw new RtiException(
          Kind.NO_SUCH_FEDERATION, "nobody has created the federation " + federation);
    }
    synchronized (execution) {
      return execution.join(federate, modules);
    }
  }

  synchronized void resign(Member member) {
    Execution execution = member.execution;
    synchronized (execution) {
      execution.resign(member);
      if (execution.members.isEmpty()) {
        executions.remove(execution.name);
      }
    }
  }
}
