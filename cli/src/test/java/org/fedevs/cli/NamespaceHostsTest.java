package org.fedevs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fedevs.cli.Hosts.Command;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class NamespaceHostsTest extends MultiHostScenario {
  @TempDir Path folder;

  @Override
  NamespaceHosts hosts(int count) {
    return new NamespaceHosts(count, folder);
  }

  @Test
  void federatesThatDifferRefuseEachOtherAndSayHow() {
    try (Hosts hosts = hosts(1)) {
      String model = "phold --partition blocks --bind lo --set size=8";
      Command first = hosts.start(0, join(model + " --seed 7", 1, 2));
      Command second = hosts.start(0, join(model + " --set remote=0.5", 2, 2));
      assertThat(first.awaitEnd().failed(2))
          .contains("seed: 7 here, 1 there", "remote: 0.25 here, 0.5 there");
      assertThat(second.awaitEnd().failed(2)).contains("seed: 1 here, 7 there");
    }
  }

  @Test
  void lostPacketsChangeNothing() {
    eachWorkloadSurvivesPacketLoss("multicast --until 15", 2);
  }

  @Tag("exhaustive")
  @ParameterizedTest
  @MethodSource("matrix")
  void eachWorkloadSurvivesPacketLoss(String model, int federates) {
    try (NamespaceHosts hosts = hosts(federates)) {
      hosts.network.losePackets(5);
      assertSameAsSingleRun(model, joinAll(hosts, model, federates));
      assertThat(hosts.network.lostPackets()).isPositive();
      assertThat(hosts.workFolder).isEmptyDirectory();
    }
  }

  static Stream<Arguments> matrix() {
    return Stream.of("dual-cache --until 30000", "tcp-ring --until 150", "multicast --until 15")
        .flatMap(model -> List.of(2, 3, 4).stream().map(count -> Arguments.of(model, count)));
  }
}
