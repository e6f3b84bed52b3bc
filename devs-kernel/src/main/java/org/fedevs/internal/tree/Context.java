package org.fedevs.internal.tree;

/** The run as its atomics see it: the clock, the outbox and the settings. Engines extend it. */
public abstract class Context {
  /** The value of {@link #active} before any atomic has been called. */
  protected static final int NOBODY = Integer.MAX_VALUE;

  private static final int OPEN = -1;
  private static final int CLOSED = -2;

  /** The values sent in the current step. */
  protected final Outbox outbox = new Outbox();

  /** The simulated time. */
  protected double now;

  /** The number of the atomic called last, complemented while it is in its output function. */
  protected int active = NOBODY;

  /** The value that took the shortcut. */
  protected Object shortcutValue = "";

  /** The id of the port whose value took the shortcut past the outbox, or a negative state. */
  private int shortcut = CLOSED;

  final long seed;
  final double warmUpTime;
  private final double until;
  private final boolean pilot;

  /** A context at time 0. */
  protected Context(long seed, double until, double warmUpTime, boolean pilot) {
    this.seed = seed;
    this.until = until;
    this.warmUpTime = warmUpTime;
    this.pilot = pilot;
  }

  /** The simulated time. */
  public final double now() {
    return now;
  }

  /** The end time; infinite if there is none. */
  public final double until() {
    return until;
  }

  /** The time before which statistics are left out. */
  public final double warmUpTime() {
    return warmUpTime;
  }

  /** Whether the run only counts transitions, to choose a partition. */
  public final boolean pilot() {
    return pilot;
  }

  /** Lets the next value, if it has neither delay nor address, go past the outbox. */
  protected final void openShortcut() {
    shortcut = OPEN;
  }

  /** The id of the port that sent {@link #shortcutValue}; negative if none did. */
  protected final int closeShortcut() {
    int port = shortcut;
    shortcut = CLOSED;
    return port;
  }

  final void send(int port, Object value) {
    if (shortcut == OPEN) {
      shortcut = port;
      shortcutValue = value;
    } else {
      outbox.add(port, value);
    }
  }

  final void send(int port, Object value, double delay, int address) {
    if (shortcut == OPEN) {
      shortcut = CLOSED;
    }
    outbox.add(port, value, delay, address);
  }

  /** Whether the end time came with the run's options. */
  public abstract boolean isUntilGiven();

  /** Ends the run after the atomic's declared stop delay. */
  public abstract void stop(AtomicNode caller);

  /** Hands an atomic that is in its confluent transition its bag. */
  public abstract void receive(AtomicNode caller);
}
