package org.fedevs.palladio;

import java.util.Optional;
import org.fedevs.palladio.expression.Expression;
import org.fedevs.palladio.extension.Protocol;

/** A usage scenario, ready to run. It has an inter-arrival time if its own open workload is on. */
record Scenario(String name, Protocol protocol, Optional<Expression> interArrivalTime) {}
