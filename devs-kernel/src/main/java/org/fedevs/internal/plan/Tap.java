package org.fedevs.internal.plan;

import java.util.ArrayList;
import java.util.List;
import org.fedevs.internal.tree.InputNode;
import org.fedevs.internal.tree.PortNode;
import org.fedevs.run.Observer;
import org.fedevs.run.RunOptions;

/** The end of a route at a listener. It is called in the federate of the value's sender. */
public final class Tap extends InputNode {
  private final PortNode port;
  private final Observer<Object> listener;
  private final boolean early;

  private Tap(PortNode port, Observer<Object> listener, boolean early) {
    super(new Outside(), port.name(), port.type(), value -> {});
    this.port = port;
    this.listener = listener;
    this.early = early;
  }

  /** A listener that is called when a value reaches the port. */
  public static Tap at(PortNode port, Observer<Object> listener) {
    return new Tap(port, listener, false);
  }

  /** A listener that is called as soon as a value is sent, with the time of its arrival. */
  public static Tap early(PortNode port, Observer<Object> listener) {
    return new Tap(port, listener, true);
  }

  /** The taps for a run's observers. */
  @SuppressWarnings("unchecked") // An observation ties its observer to the port's type.
  public static List<Tap> of(RunOptions options) {
    List<Tap> taps = new ArrayList<>();
    for (RunOptions.Observation<?> observation : options.observations()) {
      Observer<Object> observer = (Observer<Object>) observation.observer();
      taps.add(new Tap((PortNode) observation.port(), observer, observer instanceof EarlyObserver));
    }
    return taps;
  }

  /** The watched port. */
  public PortNode port() {
    return port;
  }

  /** Whether the listener is called at sending. */
  public boolean isEarly() {
    return early;
  }

  /** Calls the listener. */
  public void call(double time, Object value) {
    listener.observe(time, value);
  }
}
