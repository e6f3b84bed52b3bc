package org.fedevs.palladio.internal.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.fedevs.palladio.extension.Protocol;
import org.fedevs.palladio.extension.Step;
import org.fedevs.random.RandomStream;

/** The clock, the timers and the one queue of users that are due now. */
public final class Engine {
  private final Queue<User> due = new ArrayDeque<>();
  private final TimeHeap waits = new TimeHeap();
  private final Alarms alarms = new Alarms();
  private final List<Runnable> atStart = new ArrayList<>();
  private RandomStream random = RandomStream.of(0, 0);
  private double now;
  private double warmUpTime;

  /** The simulated time. */
  public double now() {
    return now;
  }

  /** The time before which nothing is measured. */
  public double warmUpTime() {
    return warmUpTime;
  }

  /** The stream for all draws. */
  public RandomStream random() {
    return random;
  }

  /** The timers of resources and rules. */
  public Alarms alarms() {
    return alarms;
  }

  /** Adds something to do when the run starts. */
  public void atStart(Runnable action) {
    atStart.add(action);
  }

  /** Does something after a span of time. */
  public void after(double duration, Runnable action) {
    waits.add(now + duration, action);
  }

  /** Makes a new user due, and returns its first step. */
  public Step launch(Protocol protocol) {
    return new User(this, null).begin(protocol, null, 0);
  }

  /** Starts the run at time 0. */
  public void start(RandomStream random, double warmUpTime) {
    this.random = random;
    this.warmUpTime = warmUpTime;
    atStart.forEach(Runnable::run);
  }

  /** When {@link #advanceTo} must be called next. */
  public double nextTime() {
    return due.isEmpty() ? Math.min(alarms.earliest(), waits.earliest()) : now;
  }

  /** Ends the activities that end at a time, and interprets users until none is due. */
  public void advanceTo(double time) {
    now = time;
    while (alarms.earliest() <= time) {
      alarms.ring();
    }
    while (waits.earliest() <= time) {
      waits.remove().run();
    }
    for (User user = due.poll(); user != null; user = due.poll()) {
      user.proceed();
    }
  }

  void makeDue(User user) {
    due.add(user);
  }
}
