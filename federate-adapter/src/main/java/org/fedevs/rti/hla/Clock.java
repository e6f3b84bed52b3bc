package org.fedevs.rti.hla;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.fedevs.rti.RtiException;
import org.fedevs.rti.RtiException.Kind;
import org.jspecify.annotations.Nullable;

/**
 * One federate's logical time. It refuses by itself the requests that an RTI might accept and never
 * grant.
 */
final class Clock {
  static final String TIME_TYPE = "HLAfloat64Time";

  private final Ambassador ambassador;
  private @Nullable Object factory;
  private double time;
  private double lookahead;
  private boolean advancing;

  Clock(Ambassador ambassador) {
    this.ambassador = ambassador;
  }

  double enableRegulation(double lookahead) {
    checkIdle();
    if (!(lookahead > 0) || Double.isInfinite(lookahead)) {
      throw new RtiException(Kind.INVALID_TIME, "a lookahead must be positive, not " + lookahead);
    }
    ambassador.run(Service.ENABLE_REGULATION, make(Service.MAKE_INTERVAL, lookahead));
    this.lookahead = lookahead;
    return await(Callback.REGULATION_ENABLED);
  }

  double enableConstraint() {
    checkIdle();
    checkedFactory();
    ambassador.run(Service.ENABLE_CONSTRAINT);
    ambassador.run(Service.ENABLE_ASYNCHRONOUS);
    return await(Callback.CONSTRAINT_ENABLED);
  }

  void requestAdvance(double requested) {
    checkIdle();
    if (!(requested > time) || Double.isInfinite(requested)) {
      throw new RtiException(Kind.INVALID_TIME, "cannot advance from " + time + " to " + requested);
    }
    if (lookahead > 0 && requested + lookahead == requested) {
      throw new RtiException(
          Kind.INVALID_TIME, "the lookahead " + lookahead + " is lost at time " + requested);
    }
    ambassador.run(Service.REQUEST_ADVANCE, make(Service.MAKE_TIME, requested));
    time = requested;
    advancing = true;
  }

  double granted(Object grant) {
    advancing = false;
    time = ambassador.value(grant);
    return time;
  }

  /**
   * Calls a sending service: its stamped form, with the time as one more argument, if there is a
   * stamp and this federate regulates.
   */
  void send(Service plain, Service stamped, OptionalDouble stamp, Object... arguments) {
    if (stamp.isEmpty() || lookahead == 0) {
      ambassador.run(plain, arguments);
      return;
    }
    if (!(stamp.getAsDouble() >= time + lookahead)) {
      throw new RtiException(
          Kind.INVALID_TIME,
          "cannot stamp " + stamp.getAsDouble() + ", before " + (time + lookahead));
    }
    Object[] timed = Arrays.copyOf(arguments, arguments.length + 1);
    timed[arguments.length] = make(Service.MAKE_TIME, stamp.getAsDouble());
    ambassador.run(stamped, timed);
  }

  private double await(Callback answer) {
    time = ambassador.value(ambassador.answer(notice -> notice.callback() == answer).argument(0));
    return time;
  }

  private Object make(Service maker, double value) {
    return ambassador.api.get(maker, checkedFactory(), value);
  }

  private Object checkedFactory() {
    if (factory == null) {
      Object found = ambassador.get(Service.TIME_FACTORY);
      if (!ambassador.api.type("time.HLAfloat64TimeFactory").isInstance(found)) {
        Object type = ambassador.api.get(Service.TIME_FACTORY_NAME, found);
        throw new RtiException(
            Kind.INVALID_TIME, "the federation keeps time as " + type + ", not as " + TIME_TYPE);
      }
      factory = found;
    }
    return factory;
  }

  private void checkIdle() {
    if (advancing) {
      throw new RtiException(Kind.WRONG_STATE, "an advance is pending");
    }
  }
}
