package org.fedevs.cosim.internal.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class OutboxTest {
  @Test
  void theRprTagIsTheShareOfTheHourInHexadecimal() {
    assertThat(Outbox.rprTag(0)).asString().isEqualTo("00000000\0");
    assertThat(Outbox.rprTag(3600 + 2700)).asString().isEqualTo("C0000000\0");
  }
}
