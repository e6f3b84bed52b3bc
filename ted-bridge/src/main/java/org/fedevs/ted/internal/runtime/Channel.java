package org.fedevs.ted.internal.runtime;

import java.util.Arrays;
import java.util.function.Consumer;
import org.fedevs.model.Input;
import org.fedevs.model.Output;
import org.jspecify.annotations.Nullable;

/** A channel of one entity: an input, an output, or an internal channel, which is both. */
public final class Channel<T> extends Inbox implements In<T>, Out<T> {
  static final double NO_DELAY = -1;
  static final int NO_ADDRESS = -1;
  private static final Channel<?>[] NOBODY = {};

  final Host host;
  private final String name;
  private final int index;
  private final Class<T> type;
  private boolean listened;
  private boolean feedsItself;
  private @Nullable Output<T> port;
  private @Nullable Consumer<T> shortcut;
  private Demand demand = Demand.NONE;

  /**
   * The other channels of the same entity that get what is sent here, without the kernel's help.
   */
  private Channel<?>[] local = NOBODY;

  Channel(Host host, String name, int index, Class<T> type, @Nullable Inbox array) {
    super(array);
    this.host = host;
    this.name = name;
    this.index = index;
    this.type = type;
  }

  @Override
  public int index() {
    return Math.max(index, 0);
  }

  @Override
  public int queued() {
    return inbox().events().size;
  }

  @Override
  public @Nullable T poll() {
    Inbox.Queued oldest = inbox().oldest();
    if (oldest == null) {
      return null;
    }
    oldest.remove();
    return type.cast(oldest.event);
  }

  @Override
  public void send(T event) {
    post(event, NO_DELAY, NO_ADDRESS);
  }

  @Override
  public void sendAfter(double delay, T event) {
    post(event, checked(delay), NO_ADDRESS);
  }

  @Override
  public void sendTo(int address, T event) {
    post(event, NO_DELAY, checked(address));
  }

  @Override
  public void sendToAfter(int address, double delay, T event) {
    post(event, checked(delay), checked(address));
  }

  @Override
  public String toString() {
    return index < 0 ? name : name + '[' + index + ']';
  }

  /** The type of the events. */
  public Class<T> $type() {
    return type;
  }

  /** Lets this entity's processes take the channel's events. */
  public void $listen() {
    listened = true;
  }

  /** Gives the atomic an input that feeds this channel. */
  public Input<T> $input(String portName) {
    return host.newInput(
        portName, type, shortcut != null ? shortcut : event -> host.arrive(this, event));
  }

  /** The atomic's output for this channel, declared on first use. */
  public Output<T> $output() {
    if (port == null) {
      port = host.newOutput(toString(), type);
    }
    return port;
  }

  /** Hands what is sent here straight to a channel of the same entity. */
  public void $feed(Channel<?> target) {
    if (target == this) {
      feedsItself = true;
    } else {
      local = Arrays.copyOf(local, local.length + 1);
      local[local.length - 1] = target;
    }
  }

  /** Adds to what a send must supply. */
  public void $demand(Demand more) {
    demand = demand.and(more);
  }

  void shortcut(Consumer<T> handler) {
    shortcut = handler;
  }

  Inbox inbox() {
    if (!listened) {
      throw new Misuse(
          "the events of '"
              + this
              + "' go to its mappings; for a process to get them too, name"
              + " the channel itself after 'on'");
    }
    return this;
  }

  private void post(T event, double delay, int address) {
    if (event == null) {
      throw new Misuse("cannot send null on '" + this + "'");
    }
    if (port != null) {
      demand.check(name, delay, address);
      host.send(port, event, delay, address);
    } else if (address != NO_ADDRESS && (feedsItself || local.length > 0)) {
      Demand.NONE.check(name, NO_DELAY, address);
    }
    if (feedsItself) {
      host.offerAfter(delay, this, event);
    }
    for (Channel<?> target : local) {
      host.offerAfter(delay, target, event);
    }
  }

  private static double checked(double delay) {
    if (!(delay >= 0 && delay < Double.POSITIVE_INFINITY)) {
      throw new Misuse("a delay must be finite and at least 0, but is " + delay);
    }
    return delay;
  }

  private static int checked(int address) {
    if (address < 0) {
      throw new Misuse("an address cannot be negative, but is " + address);
    }
    return address;
  }
}
