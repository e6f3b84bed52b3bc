package org.fedevs.workload;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.fedevs.model.Atomic;
import org.fedevs.model.Counter;
import org.fedevs.model.Coupled;
import org.fedevs.model.Input;
import org.fedevs.model.Output;
import org.fedevs.model.Tally;
import org.fedevs.source.ModelSource;
import org.fedevs.source.Param;
import org.jspecify.annotations.Nullable;

/**
 * The semantic pervasive dual cache of the DEVS-MS paper: clients answer queries from their own
 * cache where they can, and send the rest to a shared proxy. It is a Jackson network, so its mean
 * response time is known exactly. The paper leaves the rates open; these match its event counts.
 */
final class DualCache extends Coupled {
  static final ModelSource SOURCE =
      ModelSource.of(
          "dual-cache",
          "The DEVS-MS paper's clients, proxy and aggregator: 35 atomics (Classic DEVS)",
          Parameters.class,
          DualCache::new);

  record Parameters(
      @Param(value = "8", min = 1, description = "clients, of four atomics each") int clients,
      @Param(value = "2", above = 0, description = "queries per time unit from a client")
          double rate,
      @Param(value = "8", above = 0, description = "service rate of a client") double clientRate,
      @Param(value = "0.3125", min = 0, max = 1, description = "share that a client answers itself")
          double exactHit,
      @Param(value = "0.4", min = 0, max = 1, description = "share of the rest that is precomputed")
          double extendedHit,
      @Param(value = "20", above = 0, description = "proxy's service rate for precomputed queries")
          double precomputedRate,
      @Param(value = "10", above = 0, description = "proxy's service rate for raw queries")
          double rawRate) {}

  record Query(double birth) {}

  DualCache(Parameters parameters) {
    List<Client> clients = add("client", parameters.clients(), index -> new Client(parameters));
    Proxy proxy = add("proxy", new Proxy(parameters));
    Aggregator aggregator = add("aggregator", new Aggregator());
    for (Client client : clients) {
      couple(client.answered, aggregator.in);
      couple(client.precomputed, proxy.precomputed);
      couple(client.raw, proxy.raw);
    }
    couple(proxy.answered, aggregator.in);
    defaultUntil(100_000);
  }

  private static final class Client extends Coupled {
    final Output<Query> answered = output("answered", Query.class);
    final Output<Query> precomputed = output("precomputed", Query.class);
    final Output<Query> raw = output("raw", Query.class);

    Client(Parameters parameters) {
      Generator generator = add("generator", new Generator(parameters.rate()));
      Processor processor = add("processor", new Processor(parameters.clientRate()));
      Switch exact = add("exact", new Switch(parameters.exactHit()));
      Switch extended = add("extended", new Switch(parameters.extendedHit()));
      couple(generator.out, processor.in);
      couple(processor.done, exact.in);
      couple(exact.hit, answered);
      couple(exact.miss, extended.in);
      couple(extended.hit, precomputed);
      couple(extended.miss, raw);
    }
  }

  private static final class Proxy extends Coupled {
    final Input<Query> precomputed = input("precomputed", Query.class);
    final Input<Query> raw = input("raw", Query.class);
    final Output<Query> answered = output("answered", Query.class);

    Proxy(Parameters parameters) {
      Processor fast = add("precomputedServer", new Processor(parameters.precomputedRate()));
      Processor slow = add("rawServer", new Processor(parameters.rawRate()));
      couple(precomputed, fast.in);
      couple(raw, slow.in);
      couple(fast.done, answered);
      couple(slow.done, answered);
    }
  }

  /** Emits queries as a Poisson process. */
  private static final class Generator extends Atomic {
    final Output<Query> out = output("out", Query.class);
    private final double meanGap;

    Generator(double rate) {
      meanGap = 1 / rate;
    }

    @Override
    protected void initialize() {
      holdFor(random().exponential(meanGap));
    }

    @Override
    protected void output() {
      out.send(new Query(now()));
    }

    @Override
    protected void internal() {
      holdFor(random().exponential(meanGap));
    }
  }

  /** Serves queries first come, first served, each for an exponential time. */
  private static final class Processor extends Atomic {
    final Input<Query> in = input("in", Query.class, this::accept);
    final Output<Query> done = output("done", Query.class);
    private final Queue<Query> waiting = new ArrayDeque<>();
    private final double meanService;
    private @Nullable Query current;

    Processor(double rate) {
      meanService = 1 / rate;
    }

    private void accept(Query query) {
      if (current == null) {
        serve(query);
      } else {
        waiting.add(query);
      }
    }

    private void serve(Query query) {
      current = query;
      holdFor(random().exponential(meanService));
    }

    @Override
    protected void output() {
      if (current != null) {
        done.send(current);
      }
    }

    @Override
    protected void internal() {
      current = null;
      Query next = waiting.poll();
      if (next != null) {
        serve(next);
      }
    }
  }

  /** Passes each query on at once, through one of two outputs chosen at random. */
  private static final class Switch extends Atomic {
    final Input<Query> in = input("in", Query.class, this::accept);
    final Output<Query> hit = output("hit", Query.class);
    final Output<Query> miss = output("miss", Query.class);

    /** Needed only when two queries arrive in the same instant. */
    private final Queue<Query> waiting = new ArrayDeque<>(1);

    private final double hitProbability;
    private @Nullable Query current;
    private boolean isHit;

    Switch(double hitProbability) {
      this.hitProbability = hitProbability;
    }

    private void accept(Query query) {
      if (current == null) {
        decide(query);
      } else {
        waiting.add(query);
      }
    }

    private void decide(Query query) {
      current = query;
      isHit = random().bernoulli(hitProbability);
      holdFor(0);
    }

    @Override
    protected void output() {
      if (current != null) {
        (isHit ? hit : miss).send(current);
      }
    }

    @Override
    protected void internal() {
      current = null;
      Query next = waiting.poll();
      if (next != null) {
        decide(next);
      }
    }
  }

  /** Counts the answers and averages their response times. */
  private static final class Aggregator extends Atomic {
    final Input<Query> in = input("in", Query.class, this::accept);
    private final Counter responses = counter("responses");
    private final Tally meanResponse = tally("meanResponse");

    private void accept(Query query) {
      responses.increment();
      meanResponse.add(now() - query.birth());
    }
  }
}
