package org.fedevs.bench.internal.ring;

import java.util.List;

/** What the ring's atomics exchange. */
final class Events {
  private Events() {}

  enum Kind {
    SYN,
    SYN_ACK,
    CONFIRM,
    DATA,
    ACK,
    FIN,
    FIN_ACK
  }

  record Header(String name, int value) {}

  record Packet(
      Kind kind,
      int source,
      int target,
      int connection,
      int sequence,
      int payload,
      List<Header> headers) {}

  record Connect(int peer) {}

  record Data(int number) {}

  record Close(int sent) {}

  record Answer() {}

  record Delivery(int source, int number, boolean end) {}
}
