package org.fedevs.rti.hla;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.fedevs.rti.RtiException;
import org.fedevs.rti.RtiException.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A connected pair of ambassadors: the RTI's, and a proxy for the federate's.
 *
 * <p>The proxy only queues what it is told, from any thread. The federate's own code runs later,
 * outside the RTI, where it may call services and where its exceptions are not swallowed.
 */
final class Ambassador {
  /** One callback with its arguments in the standard's order. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Notice(Callback callback, Object[] arguments) {
    Object argument(int index) {
      return arguments[index];
    }

    String text(int index) {
      return (String) arguments[index];
    }

    Map<?, ?> values() {
      return (Map<?, ?>) arguments[1];
    }
  }

  private static final double LONGEST_DRAIN_SECONDS = 0.01;
  private static final long SHORTEST_PAUSE = TimeUnit.MICROSECONDS.toNanos(10);
  private static final long LONGEST_PAUSE = TimeUnit.MILLISECONDS.toNanos(2);
  private static final int WAIT_PER_PAUSE = 16;

  final Api api;
  private final Object rti;
  private final Object timestampOrder;
  private final Class<?> timeType;
  private final Queue<Notice> notices = new ConcurrentLinkedQueue<>();

  Ambassador(Api api, Object factory) {
    this.api = api;
    rti = api.get(Service.AMBASSADOR, factory);
    timestampOrder = api.constant("OrderType", "TIMESTAMP");
    timeType = api.type("LogicalTime");
    Class<?> type = api.type("FederateAmbassador");
    InvocationHandler handler = this::told;
    Object proxy = Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
    run(Service.CONNECT, proxy, api.constant("CallbackModel", "HLA_EVOKED"));
  }

  Object rti() {
    return rti;
  }

  void run(Service service, Object... arguments) {
    api.run(service, rti, arguments);
  }

  Object get(Service service, Object... arguments) {
    return api.get(service, rti, arguments);
  }

  /** The next notice, or null if none came in time. */
  @Nullable Notice next(long timeoutNanos) {
    return waitFor(notices::poll, timeoutNanos);
  }

  /** Waits for the answer to a request, leaving all other notices queued. */
  Notice answer(Predicate<Notice> wanted) {
    while (true) {
      Notice answer = waitFor(() -> remove(wanted), Long.MAX_VALUE);
      if (answer != null) {
        return answer;
      }
    }
  }

  double value(Object time) {
    return (double) api.get(Service.TIME_VALUE, time);
  }

  /** A message's stamp if it was received in timestamp order, which follows it as an argument. */
  OptionalDouble stamp(Notice message) {
    Object[] arguments = message.arguments();
    for (int i = 3; i < arguments.length - 1; i++) {
      if (timeType.isInstance(arguments[i]) && timestampOrder.equals(arguments[i + 1])) {
        return OptionalDouble.of(value(arguments[i]));
      }
    }
    return OptionalDouble.empty();
  }

  /**
   * Polls, pausing for a sixteenth of the time waited so far. The standard's blocking calls promise
   * neither to heed an interrupt nor to return as soon as something arrives.
   */
  private @Nullable Notice waitFor(Supplier<@Nullable Notice> source, long timeoutNanos) {
    long start = System.nanoTime();
    while (true) {
      if (Thread.currentThread().isInterrupted()) {
        throw new RtiException(Kind.INTERRUPTED, "interrupted while waiting for the RTI");
      }
      Notice notice = source.get();
      if (notice == null) {
        run(Service.EVOKE, 0.0, LONGEST_DRAIN_SECONDS);
        notice = source.get();
      }
      if (notice != null && notice.callback() == Callback.CONNECTION_LOST) {
        throw new RtiException(Kind.FAILED, "lost the connection to the RTI: " + notice.text(0));
      }
      long waited = System.nanoTime() - start;
      if (notice != null || waited >= timeoutNanos) {
        return notice;
      }
      long pause = Math.max(SHORTEST_PAUSE, Math.min(LONGEST_PAUSE, waited / WAIT_PER_PAUSE));
      LockSupport.parkNanos(Math.min(pause, timeoutNanos - waited));
    }
  }

  private @Nullable Notice remove(Predicate<Notice> wanted) {
    for (Iterator<Notice> queued = notices.iterator(); queued.hasNext(); ) {
      Notice notice = queued.next();
      if (notice.callback() == Callback.CONNECTION_LOST || wanted.test(notice)) {
        queued.remove();
        return notice;
      }
    }
    return null;
  }

  @SuppressWarnings("ReferenceEquality") // A proxy is equal only to itself.
  private @Nullable Object told(Object proxy, Method method, Object[] arguments) {
    Callback callback = api.callback(method);
    if (callback != null) {
      // The RTI may reuse its collections once the callback has returned.
      if (callback == Callback.INTERACTION || callback == Callback.REFLECTED) {
        arguments[1] = new HashMap<Object, Object>((Map<?, ?>) arguments[1]);
      } else if (callback == Callback.UPDATE_REQUESTED) {
        arguments[1] = Set.copyOf((Set<?>) arguments[1]);
      }
      notices.add(new Notice(callback, arguments));
      return null;
    }
    return switch (method.getName()) {
      case "equals" -> proxy == arguments[0];
      case "hashCode" -> System.identityHashCode(proxy);
      case "toString" -> "Fedevs federate ambassador";
      default -> null;
    };
  }
}
