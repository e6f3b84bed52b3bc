package org.fedevs.bench.internal.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fedevs.Simulation;
import org.fedevs.bench.internal.result.CaseResult;
import org.fedevs.bench.internal.result.Cell;
import org.fedevs.bench.internal.result.Cell.Status;
import org.fedevs.bench.internal.suite.Case;
import org.fedevs.bench.internal.suite.Contender;
import org.fedevs.error.BadInputException;
import org.fedevs.error.RunFailedException;
import org.fedevs.internal.io.Numbers;
import org.fedevs.run.RunReport;

/**
 * Right before fast: runs each contender with a digest and holds it against the default scheduler.
 *
 * <p>On the way it finds how far each gets within the time budget. It starts with a small part of
 * the run and climbs, in powers of two of the end time, as far as the last run's time allows.
 */
final class Check {
  /** So few that even a scan of a million atomics gets through them in seconds. */
  private static final double FIRST_EVENTS = 2000;

  private static final int STEEPEST_CLIMB = 5;

  /** These runs may be cold, so they may take this much longer than a timed one. */
  private static final double ALLOWANCE = 2;

  /** The gate rests on the default scheduler and the baselines, so they are cut only this late. */
  private static final double KEY_ALLOWANCE = 30;

  private final Subject subject;
  private final Function<String, Runner> runners;
  private final double budgetSeconds;
  private final RunReport whole;

  /** The default scheduler's runs, by how often the end time was halved. */
  private final Map<Integer, Run> references = new HashMap<>();

  Check(Subject subject, Function<String, Runner> runners, double budgetSeconds) {
    this.subject = subject;
    this.runners = runners;
    this.budgetSeconds = budgetSeconds;
    whole = Simulation.run(subject.newModel(), subject.options().withDigest(true));
    references.put(0, Run.of(whole, 0));
    if (reference(0).events() == 0) {
      throw new BadInputException(
          subject.spec.name(), "the run has no event, so there is nothing to time; raise --until");
    }
  }

  /** The case with a cell, as yet without samples, for each contender. */
  CaseResult result(Runnable afterEach) {
    Case spec = subject.spec;
    List<Cell> cells = new ArrayList<>();
    for (String contender : spec.contenders()) {
      cells.add(cell(contender));
      afterEach.run();
    }
    return new CaseResult(
        spec.name(),
        spec.target(),
        spec.curve(),
        subject.parameters(),
        whole.seed(),
        finite(whole.until()),
        whole.atomics(),
        reference(0).digest(),
        cells);
  }

  private Cell cell(String contender) {
    try {
      Runner runner = runners.apply(contender);
      if (contender.equals(Contender.YARDSTICK)) {
        Run run = runner.run(Subject.YARDSTICK_UNTIL, false);
        return passed(contender, Status.OK, "a fixed loop", Subject.YARDSTICK_UNTIL, run);
      }
      return climb(contender, runner);
    } catch (BadInputException e) {
      return Cell.untimed(contender, Status.SKIPPED, e.problems().get(0).toString());
    } catch (RunFailedException e) {
      return Cell.untimed(contender, Status.FAILED, String.valueOf(e.getMessage()));
    }
  }

  private Cell climb(String contender, Runner runner) {
    boolean known = contender.equals(Contender.SPECIALIZED);
    boolean key = known || !Contender.isKernel(contender);
    double allowed = budgetSeconds * (key ? KEY_ALLOWANCE : ALLOWANCE);
    int halvings = key && whole.runSeconds() <= allowed ? 0 : firstHalvings();
    boolean retried = false;
    while (true) {
      Run expected = reference(halvings);
      Run run = known && halvings == 0 ? expected : runner.run(until(halvings), true);
      Optional<String> difference = difference(expected, run);
      if (difference.isPresent()) {
        return Cell.untimed(contender, Status.WRONG, difference.get());
      } else if (halvings == 0) {
        return passed(contender, Status.OK, "", until(0), run);
      }
      // Hashing is most of the default scheduler's time here, and a timed run does none.
      double unhashed = Math.max(run.seconds() - expected.seconds(), run.seconds() / 3);
      int climb = Math.min(STEEPEST_CLIMB, Math.getExponent(allowed / unhashed));
      if (climb < 1 && retried && run.events() > 0) {
        String note = "cut to time " + Numbers.format(until(halvings), 4) + " by the time budget";
        return passed(contender, Status.CUT, note, until(halvings), run);
      }
      // One slow run may have been cold or disturbed; one near the budget is believed at once.
      retried = climb < 1 || halvings < firstHalvings();
      halvings = Math.max(0, halvings - Math.max(climb, run.events() == 0 ? 1 : 0));
    }
  }

  /** A run that ends at time 0 cannot be cut. */
  private int firstHalvings() {
    return whole.endTime() > 0 && whole.until() > 0
        ? Math.max(0, Math.getExponent(whole.internalTransitions() / FIRST_EVENTS))
        : 0;
  }

  private double until(int halvings) {
    return halvings == 0 ? whole.until() : Math.scalb(whole.endTime(), -halvings);
  }

  private Run reference(int halvings) {
    return references.computeIfAbsent(
        halvings, key -> subject.runner(Contender.SPECIALIZED).run(until(key), true));
  }

  private static Optional<String> difference(Run expected, Run run) {
    if (!run.digest().isEmpty() && !run.digest().equals(expected.digest())) {
      return Optional.of("its digest is " + run.digest() + ", not " + expected.digest());
    } else if (!run.totals().equals(expected.totals())) {
      return Optional.of("it gives " + run.totals() + ", not " + expected.totals());
    }
    return Optional.empty();
  }

  private static Cell passed(String contender, Status status, String note, double until, Run run) {
    return new Cell(
        contender, status, note, finite(until), run.events(), run.digest(), List.of(), List.of());
  }

  private static Optional<Double> finite(double time) {
    return Optional.of(time).filter(Double::isFinite);
  }
}
