package org.fedevs.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fedevs.error.BadInputException;
import org.fedevs.error.RunFailedException;
import org.fedevs.federation.Federation;
import org.fedevs.federation.FederationOptions;
import org.fedevs.federation.Partition;
import org.fedevs.model.Atomic;
import org.fedevs.model.Coupled;
import org.fedevs.model.Input;
import org.fedevs.model.Output;
import org.fedevs.recording.Recording.Replay;
import org.fedevs.run.RunOptions;
import org.fedevs.run.Scheduler;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordingTest {
  static final RunOptions OPTIONS = RunOptions.defaults().withScheduler(Scheduler.QUEUE);

  record Order(int number, String note) {}

  record Odd(Optional<Integer> maybe, Object any) {}

  /** Orders at 1, 2, 3 and so on. */
  static final class Client extends Atomic {
    final Output<Order> orders = output("orders", Order.class);
    final Output<Odd> odd = output("odd", Odd.class);
    int first = 1;
    boolean started;

    Client() {
      result("placed", () -> 5);
    }

    @Override
    protected void initialize() {
      started = true;
      holdFor(1);
    }

    @Override
    protected void output() {
      orders.send(new Order(first + (int) now() - 1, "é\n"));
      if (now() == 5) {
        odd.send(new Odd(Optional.of(1), 2L));
      }
    }

    @Override
    protected void internal() {
      holdFor(1);
    }
  }

  static final class Server extends Atomic {
    final List<Object> seen = new ArrayList<>();
    final Input<Order> orders = input("orders", Order.class, this::take);
    final Input<Odd> odd = input("odd", Odd.class, seen::add);
    int fatal;

    Server() {
      result("taken", seen::size);
    }

    private void take(Order order) {
      if (order.number() == fatal) {
        throw new IllegalStateException("order " + fatal + " is fatal");
      }
      seen.add(order);
    }
  }

  static final class Shop extends Coupled {
    final Client client = add("client", new Client());
    final Server server = add("server", new Server());

    Shop() {
      couple(client.orders, server.orders).delay(0.5);
      couple(client.odd, server.odd).delay(0.5);
      result("share", results -> results.get("taken") / results.get("placed"));
      defaultUntil(5.5);
    }
  }

  @TempDir Path folder;
  private Path file;
  private Recording recording;
  private final Shop original = new Shop();

  @BeforeEach
  void recordTheClient() {
    file = folder.resolve("client.jsonl");
    recording = new Recording(file);
    record(original, recording);
  }

  static void record(Shop shop, Recording recording) {
    Partition partition =
        Partition.of(Map.of("front", List.of("client"), "back", List.of("server")));
    Federation.of(shop, partition, OPTIONS)
        .run(recording.record("front", FederationOptions.defaults()));
  }

  @Test
  void theFileIsVersionedAndLegible() throws IOException {
    assertThat(Files.readAllLines(file))
        .map(line -> line.replace('"', '\''))
        .startsWith(
            "{'format':'fedevs-recording','version':1,'federate':'front','seed':1,'until':5.5,"
                + "'parallel':false,'components':['client']}",
            "{'time':1.5,'out':'server.orders','from':'client','value':{'number':1,'note':'é\\n'}}")
        .endsWith("{'time':5.5,'end':'finished'}");
  }

  @Test
  void theReplayedFederateNeverStartsAndEveryValueComesBackAsItWas() {
    Shop shop = new Shop();
    Replay replay = recording.replayFederate(shop, OPTIONS);
    assertThat(shop.client.started).isFalse();
    assertThat(shop.server.seen).hasSize(6).isEqualTo(original.server.seen);
    assertThat(replay.report().results()).isEqualTo(Map.of("taken", 6.0));
    assertThat(replay.warnings()).isEmpty();
  }

  @Test
  void aReplayMayEndEarly() {
    Replay replay = recording.replayFederate(new Shop(), OPTIONS.withUntil(2.5));
    assertThat(replay.report().results()).containsEntry("taken", 2.0);
    assertThat(replay.warnings()).isEmpty();
  }

  @Test
  void aFileCutAtAnyByteOpensUpToItsLastWholeLineAndSaysSo() throws IOException {
    byte[] whole = Files.readAllBytes(file);
    int wholeLines = 0;
    for (int length = 0; length < whole.length - 1; length++) {
      wholeLines += whole[length] == '\n' ? 1 : 0;
      Files.write(file, Arrays.copyOf(whole, length));
      Shop shop = new Shop();
      if (wholeLines == 0) {
        assertThatThrownBy(() -> recording.replayFederate(shop, OPTIONS))
            .hasMessageContaining("cut short within its first line");
      } else {
        assertThat(recording.replayFederate(shop, OPTIONS).warnings())
            .singleElement()
            .asString()
            .contains("cut short after line " + wholeLines + ";");
        assertThat(shop.server.seen).isEqualTo(original.server.seen.subList(0, wholeLines - 1));
      }
    }
  }

  @Test
  void aRecordingOfAFailedRunLeadsToTheSameFailure() {
    Shop failing = new Shop();
    failing.server.fatal = 3;
    assertThatThrownBy(() -> record(failing, recording)).hasMessageContaining("order 3 is fatal");
    Shop again = new Shop();
    again.server.fatal = 3;
    assertThatThrownBy(() -> recording.replayFederate(again, OPTIONS))
        .hasMessageContainingAll("server", "3.5", "order 3 is fatal");
    assertThat(recording.replayFederate(new Shop(), OPTIONS).warnings().get(0))
        .contains("a run that failed");
  }

  @Test
  void aModelThatDepartsFromTheRecordingIsToldWhere() {
    Shop changed = new Shop();
    changed.client.first = 7;
    assertThat(recording.replayPartners(changed, OPTIONS).warnings())
        .singleElement()
        .asString()
        .contains("at time 1.5 the model sent Order[number=7", "has Order[number=1");
  }

  @Test
  void aByteOrderMarkAndWindowsLineEndsChangeNothing() throws IOException {
    Files.writeString(file, "\uFEFF" + Files.readString(file).replace("\n", "\r\n") + "\r\n");
    Shop shop = new Shop();
    assertThat(recording.replayFederate(shop, OPTIONS).warnings()).isEmpty();
    assertThat(shop.server.seen).isEqualTo(original.server.seen);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "version":1     | "version":2      | :1: format version 2 is unknown
          "seed":1        | "seed":4         | was recorded with seed 4
          "seed":1,       | ''               | :1: the header is damaged
          ["client"]      | ["customer"]     | :1: was recorded from another model: it has no component
          "parallel":false| "parallel":true  | its formalism differs
          server.orders   | server.wishes    | :2: was recorded from another model
          "from":"client" | "from":"server"  | :2: was recorded from another model
          "out"           | "in"             | :2: was recorded from another model
          "number":2      | "number":"two"   | :3: the value does not fit server.orders
          "time":3.5      | "time":1         | :4: needs a 'time' that is not before
          {"time":3.5     | garbage          | :4: is not a line of a recording
          """)
  void aDamagedOrForeignFileIsRefusedWithItsLine(String old, String changed, String cause)
      throws IOException {
    Files.writeString(file, Files.readString(file).replace(old, changed));
    assertThatThrownBy(() -> recording.replayFederate(new Shop(), OPTIONS))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aFullDiskFailsTheRun() {
    Path full = Path.of("/dev/full");
    assumeTrue(Files.isWritable(full), "there is no /dev/full");
    assertThatThrownBy(() -> record(new Shop(), new Recording(full)))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("cannot be written");
  }
}
