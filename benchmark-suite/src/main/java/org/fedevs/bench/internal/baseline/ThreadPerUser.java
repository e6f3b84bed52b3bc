package org.fedevs.bench.internal.baseline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleSupplier;
import org.fedevs.error.BadInputException;
import org.fedevs.palladio.internal.measure.ResponseTimes;
import org.fedevs.palladio.internal.measure.Totals;
import org.fedevs.palladio.internal.measure.Utilisation;
import org.fedevs.random.RandomStream;

/**
 * The Palladio workload interpreted as SimuLizar does it: each user is a thread that walks the
 * model recursively, and blocks while simulated time passes. It draws the same numbers and gives
 * the same results as the engine.
 *
 * <p>Nothing but the threads holds it back. Its expressions are Java, its processor costs O(log n),
 * and there is no scheduler thread: a user that blocks takes the next event itself and wakes that
 * user directly, so an event costs at most one switch. Starting and ending the threads is not
 * timed.
 */
final class ThreadPerUser implements HandWritten {
  private static final int MOST_THREADS = 20_000;
  private static final int STACK_BYTES = 128 << 10;
  private static final double MEAN_THINK_TIME = 1 / 0.8;
  private static final double MEAN_DEMAND = 1 / 2000.0;
  private static final double LEAST_SERVICE = 1e-9;

  private interface Action {
    void interpret(User user);
  }

  private record Wait(double end, User user) implements Comparable<Wait> {
    @Override
    public int compareTo(Wait other) {
      return Double.compare(end, other.end);
    }
  }

  /** Unwinds a user's stack when the run is over. */
  private static final class Over extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Over() {
      super(null, null, false, false);
    }
  }

  private final RandomStream random;
  private final Action scenario;
  private final Map<String, DoubleSupplier> results = new HashMap<>();
  private final Utilisation utilisation = new Utilisation(() -> 0);
  private final List<User> users = new ArrayList<>();
  private final Queue<User> unstarted = new ArrayDeque<>();
  private final Queue<Wait> thinking = new PriorityQueue<>();
  private final Queue<Wait> sharing = new PriorityQueue<>();
  private final Semaphore finished = new Semaphore(0);
  private volatile boolean over;
  private double until;
  private double now;
  private double served;
  private double servedAt;
  private double nextDeparture = Double.POSITIVE_INFINITY;
  private long events;

  ThreadPerUser(Setup setup) {
    int count = setup.count("users");
    if (count > MOST_THREADS) {
      throw new BadInputException("", "a thread for each of more than " + MOST_THREADS + " users");
    }
    random = setup.stream("shop.system");
    Action query = measured("operation.Database.query", this::compute);
    scenario =
        measured("scenario.browse", measured("operation.Storefront.browse", this::compute, query));
    for (String overall : List.of("completed", "failed", "meanResponse")) {
      results.put(overall, requireNonNull(results.get("scenario.browse." + overall)));
    }
    results.put("utilisation.server.CPU", () -> utilisation.mean(until));
    for (int i = 0; i < count; i++) {
      User user = new User();
      users.add(user);
      unstarted.add(user);
      user.thread.start();
    }
  }

  private Action measured(String name, Action... actions) {
    ResponseTimes times = new ResponseTimes();
    times.declare(name, results::put);
    return user -> {
      double start = now;
      for (Action action : actions) {
        action.interpret(user);
      }
      times.add(now - start, false);
    };
  }

  private void compute(User user) {
    served = sharing.isEmpty() ? 0 : served + (now - servedAt) / sharing.size();
    sharing.add(new Wait(served + Math.max(random.exponential(MEAN_DEMAND), LEAST_SERVICE), user));
    planDeparture();
    user.block();
  }

  private void planDeparture() {
    Wait first = sharing.peek();
    servedAt = now;
    utilisation.set(now, first == null ? 0 : 1);
    nextDeparture =
        first == null
            ? Double.POSITIVE_INFINITY
            : now + Math.max(0, first.end - served) * sharing.size();
  }

  /** Takes the next event and lets its user go on. */
  private void handOver() {
    User next = unstarted.poll();
    if (next == null) {
      Wait thinker = thinking.peek();
      double time = Math.min(nextDeparture, thinker == null ? nextDeparture : thinker.end);
      if (time > until) {
        finished.release();
        return;
      }
      now = time;
      events++;
      if (time == nextDeparture) {
        served = sharing.element().end;
        next = sharing.remove().user;
        planDeparture();
      } else {
        next = thinking.remove().user;
      }
    }
    next.wake();
  }

  @Override
  public void run(double until) {
    this.until = until;
    handOver();
    finished.acquireUninterruptibly();
  }

  @Override
  public Totals totals() {
    over = true;
    users.forEach(User::end);
    Map<String, Double> values = new HashMap<>();
    results.forEach((name, value) -> values.put(name, value.getAsDouble()));
    // The kernel makes one transition at the start, and two to pass on each completion.
    long completed = requireNonNull(values.get("completed")).longValue();
    return new Totals(1 + events + completed, completed, values);
  }

  private final class User {
    private final Thread thread = new Thread(null, this::live, "user", STACK_BYTES);
    private volatile boolean hasTurn;

    User() {
      thread.setDaemon(true);
    }

    private void live() {
      try {
        awaitTurn();
        while (true) {
          scenario.interpret(this);
          thinking.add(new Wait(now + random.exponential(MEAN_THINK_TIME), this));
          block();
        }
      } catch (Over end) {
        hasTurn = false;
      }
    }

    void block() {
      hasTurn = false;
      handOver();
      awaitTurn();
    }

    private void awaitTurn() {
      while (!hasTurn) {
        LockSupport.park();
      }
      if (over) {
        throw new Over();
      }
    }

    void wake() {
      hasTurn = true;
      if (!thread.equals(Thread.currentThread())) {
        LockSupport.unpark(thread);
      }
    }

    void end() {
      wake();
      try {
        thread.join();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
