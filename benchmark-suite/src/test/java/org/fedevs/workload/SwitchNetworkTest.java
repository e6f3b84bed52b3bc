package org.fedevs.workload;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fedevs.Simulation;
import org.fedevs.run.RunOptions;
import org.fedevs.run.RunReport;
import org.fedevs.run.Scheduler;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The expected traces follow from the rules: job n is sent at time n, to p1 if n is odd. */
class SwitchNetworkTest {
  private final List<String> done = new ArrayList<>();

  @ParameterizedTest
  @EnumSource
  void aProcessorFinishesBeforeTheSwitchSendsInTheSameInstant(Scheduler scheduler) {
    RunReport report = run(scheduler, 2);

    assertThat(done)
        .containsExactly("3.0 job 1", "4.0 job 2", "5.0 job 3", "6.0 job 4", "7.0 job 5");
    assertThat(report.results()).isEqualTo(Map.of("completed", 5.0, "dropped", 0.0));
    assertThat(report.internalTransitions()).isEqualTo(10);
    assertThat(report.externalTransitions()).isEqualTo(5);
  }

  @ParameterizedTest
  @EnumSource
  void aBusyProcessorDropsAJobAndKeepsItsDeadline(Scheduler scheduler) {
    RunReport report = run(scheduler, 3);

    assertThat(done).containsExactly("4.0 job 1", "5.0 job 2", "8.0 job 5");
    assertThat(report.results()).isEqualTo(Map.of("completed", 3.0, "dropped", 2.0));
  }

  private RunReport run(Scheduler scheduler, int serviceTime) {
    SwitchNetwork network = new SwitchNetwork(new SwitchNetwork.Parameters(5, 1, serviceTime));
    return Simulation.run(
        network,
        RunOptions.defaults()
            .withScheduler(scheduler)
            .withObserver(network.done, (time, job) -> done.add(time + " " + job)));
  }
}
