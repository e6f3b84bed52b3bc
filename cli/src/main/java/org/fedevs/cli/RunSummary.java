package org.fedevs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.ToLongFunction;
import org.fedevs.experiment.Estimate;
import org.fedevs.experiment.Replications;
import org.fedevs.internal.io.Numbers;
import org.fedevs.run.RunReport;

/**
 * What is printed of one job. Over replications, counts and times are sums and results are means.
 *
 * @param swept the job's row of a sweep; empty without one
 */
record RunSummary(Job job, Map<String, String> swept, Replications outcome) {
  boolean replicated() {
    return outcome.reports().size() > 1;
  }

  /** All but the results, by the names that every format uses. */
  Map<String, Object> facts() {
    List<RunReport> reports = outcome.reports();
    RunReport first = reports.get(0);
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("model", job.source.name());
    facts.put("scheduler", first.scheduler().toString());
    facts.put("rti", "none");
    facts.put("federates", 1);
    facts.put("seed", first.seed());
    facts.put("until", first.until());
    if (job.options.warmUpTime() > 0) {
      facts.put("warmUpTime", job.options.warmUpTime());
    }
    if (replicated()) {
      facts.put("runs", reports.size());
    } else {
      facts.put("endTime", first.endTime());
    }
    facts.put("atomics", first.atomics());
    facts.put("internalTransitions", sum(RunReport::internalTransitions));
    facts.put("externalTransitions", sum(RunReport::externalTransitions));
    first.digest().ifPresent(digest -> facts.put("digest", replicated() ? jointDigest() : digest));
    facts.put("buildSeconds", microseconds(outcome.buildSeconds()));
    facts.put(
        "runSeconds", microseconds(reports.stream().mapToDouble(RunReport::runSeconds).sum()));
    facts.putAll(job.facts);
    return facts;
  }

  Map<String, Long> schedulerCounts() {
    Map<String, Long> counts = new LinkedHashMap<>();
    for (RunReport report : outcome.reports()) {
      report.schedulerCounts().forEach((name, count) -> counts.merge(name, count, Long::sum));
    }
    return counts;
  }

  Map<String, Estimate> estimates() {
    return outcome.estimates();
  }

  /** Why the results may not be what the user meant. */
  Optional<String> warning() {
    double warmUpTime = job.options.warmUpTime();
    if (warmUpTime > 0 && outcome.reports().stream().anyMatch(r -> r.endTime() <= warmUpTime)) {
      return Optional.of(
          "a run ended within the warm-up time of "
              + Numbers.format(warmUpTime)
              + ", so its counters and tallies are empty");
    }
    return Optional.empty();
  }

  private long sum(ToLongFunction<RunReport> count) {
    return outcome.reports().stream().mapToLong(count).sum();
  }

  private String jointDigest() {
    List<String> digests = outcome.reports().stream().map(r -> r.digest().orElseThrow()).toList();
    byte[] all = String.join(" ", digests).getBytes(UTF_8);
    return UUID.nameUUIDFromBytes(all).toString().replace("-", "");
  }

  private static double microseconds(double seconds) {
    return Math.ceil(seconds * 1e6) / 1e6;
  }
}
