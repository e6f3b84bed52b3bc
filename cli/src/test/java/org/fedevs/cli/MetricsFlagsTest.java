package org.fedevs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MetricsFlagsTest {
  @Test
  void metricsAreServedOnLoopbackAndLeaveTheDigestAsItWas() {
    Cli plain = Cli.run("run", "switch-network", "--digest", "--format", "json");
    Cli watched =
        Cli.run("run", "switch-network", "--digest", "--format", "json", "--metrics-port", 0);

    assertThat(watched.json().get("digest")).isEqualTo(plain.json().get("digest"));
    assertThat(watched.err()).containsPattern("metrics at http://127\\.0\\.0\\.1:\\d+/metrics");
  }

  @Test
  void aPortOutOfRangeAndAHostWithoutAPortAreBadUsage() {
    assertThat(Cli.run("run", "hold", "--metrics-port", 70_000).failed(2)).contains("0 to 65535");
    assertThat(Cli.run("run", "hold", "--metrics-host", "127.0.0.1").failed(2))
        .contains("needs --metrics-port");
  }
}
