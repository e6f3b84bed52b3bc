package org.fedevs.federation.internal.protocol;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.fedevs.federation.internal.Driver;
import org.fedevs.federation.internal.Witness;

/**
 * How one federate takes part in a run.
 *
 * @param federation the name of the federation execution
 * @param facts what must be equal in all federates
 * @param batching whether a round's values share one interaction
 * @param driver who steers the federate, if it does not simply run to the end
 * @param witness is shown all that crosses the federate's boundary
 * @param samplers by federate: who is shown its activity from time to time
 */
public record Terms(
    String federation,
    Map<String, String> facts,
    Duration joinTimeout,
    Duration stallTimeout,
    boolean batching,
    Optional<Driver> driver,
    Optional<Witness> witness,
    IntFunction<Consumer<Activity>> samplers) {}
