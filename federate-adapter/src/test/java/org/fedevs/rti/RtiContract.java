package org.fedevs.rti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fedevs.rti.testing.Probe.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.fedevs.rti.RtiException.Kind;
import org.fedevs.rti.testing.Probe;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * What {@link Rti} promises, for each implementation to extend. All federates take turns on the
 * test's thread, so "not yet" can be asserted without waiting.
 */
public abstract class RtiContract {
  private final String federation = "contract-" + UUID.randomUUID();
  private final List<Probe> probes = new ArrayList<>();
  private RtiProvider provider;
  private Probe a;
  private Probe b;

  protected abstract RtiProvider provider();

  @BeforeEach
  void joinTwo() {
    provider = provider();
    a = connect();
    assertThat(a.rti.create(federation, Probe.FOM)).isTrue();
    a.rti.join(federation, "a", List.of());
    b = join("b");
    a.rti.publishInteraction("Note");
    b.rti.subscribeInteraction("Note");
    settle();
  }

  @AfterEach
  void resignAll() {
    probes.forEach(probe -> probe.rti.close());
  }

  @Test
  void aFederationExistsFromCreationUntilItsLastFederateHasLeft() {
    Rti other = connect().rti;
    assertThat(other.create(federation, Probe.FOM)).isFalse();
    refused(Kind.NAME_IN_USE, () -> other.join(federation, "a", List.of()));
    refused(Kind.WRONG_STATE, () -> other.publishInteraction("Note"));
    refused(Kind.WRONG_STATE, () -> a.rti.join(federation, "again", List.of()));
    a.rti.close();
    a.rti.close();
    assertThat(other.create(federation, Probe.FOM)).isFalse();
    b.rti.close();
    refused(Kind.NO_SUCH_FEDERATION, () -> other.join(federation, "c", List.of()));
    refused(Kind.BAD_FOM, () -> other.create(federation, List.of(Probe.module("<objects>"))));
  }

  @Test
  void federatesLearnWhoComesAndGoes() {
    Probe c = join("c (ü)");
    assertThat(c.drain()).containsExactlyInAnyOrder("joined a", "joined b");
    assertThat(a.drain()).containsExactly("joined c (ü)");
    b.rti.close();
    assertThat(a.drain()).containsExactly("left b");
    assertThat(a.rti.joinedFederates()).containsExactlyInAnyOrder("a", "c (ü)");
  }

  @Test
  void aJoinerCanAddClassesWithoutDisturbingOthers() {
    String extra =
        "<interactions><interactionClass><name>HLAinteractionRoot</name><interactionClass>"
            + "<name>Extra</name></interactionClass></interactionClass></interactions>";
    Probe c = connect();
    c.rti.join(federation, "c", List.of(Probe.module(extra)));
    c.rti.publishInteraction("Extra");
    b.rti.subscribeInteraction("HLAinteractionRoot.Extra");
    settle();
    c.rti.send("Extra", Map.of());
    a.rti.send("Note", values("text", "still"));
    assertThat(b.drain()).containsExactly("HLAinteractionRoot.Extra {}", "Note {text=still}");
  }

  @Test
  void aPointWaitsForLateJoinersButNotForLeavers() {
    refused(Kind.NOT_DEFINED, () -> a.rti.achievePoint("go"));
    a.rti.registerPoint("go");
    b.rti.registerPoint("go");
    assertThat(a.drain()).containsExactly("announced go");
    assertThat(b.drain()).containsExactly("announced go");
    a.rti.achievePoint("go");
    Probe c = join("c");
    assertThat(c.drain()).containsOnlyOnce("announced go");
    c.rti.achievePoint("go");
    assertThat(a.drain()).doesNotContain("reached go");
    assertThat(c.drain()).doesNotContain("reached go");
    b.rti.close();
    assertThat(a.drain()).containsOnlyOnce("reached go");
    assertThat(c.drain()).containsOnlyOnce("reached go");
  }

  @Test
  void interactionsReachSubscribersInOrderAndNeverTheSender() {
    Probe deaf = join("deaf");
    a.rti.subscribeInteraction("Note");
    settle();
    a.rti.useTag(new byte[] {1});
    a.rti.send("Note", values("text", "1"));
    a.rti.send("HLAinteractionRoot.Note", values("text", ""));
    assertThat(b.drain()).containsExactly("Note {text=1}", "Note {text=}");
    assertThat(a.drain()).isEmpty();
    assertThat(deaf.drain()).isEmpty();
  }

  @Test
  void aSubclassArrivesAsTheMostSpecificSubscription() {
    a.rti.publishInteraction("Note.Urgent");
    a.rti.send("Note.Urgent", values("text", "t", "level", "9"));
    assertThat(b.drain()).containsExactly("Note {text=t}");
    b.rti.subscribeInteraction("Note.Urgent");
    a.rti.send("Note.Urgent", values("text", "t", "level", "9"));
    assertThat(b.drain()).containsExactly("Note.Urgent {level=9, text=t}");
  }

  @Test
  void whatIsNotDefinedOrNotPublishedIsRefused() {
    refused(Kind.NOT_DEFINED, () -> a.rti.publishInteraction("Nope"));
    refused(Kind.NOT_DEFINED, () -> a.rti.send("Note", values("level", "9")));
    refused(Kind.NOT_PUBLISHED, () -> a.rti.send("Note.Urgent", Map.of()));
    refused(Kind.NOT_DEFINED, () -> a.rti.publishObject("Craft", Set.of("flag")));
    refused(Kind.NOT_PUBLISHED, () -> a.rti.registerObject("Craft"));
    refused(Kind.NOT_DEFINED, () -> a.rti.update("nobody", Map.of()));
  }

  @Test
  void anObjectIsDiscoveredReflectedAndRemoved() {
    a.rti.publishObject("Craft.Ship", Set.of("x"));
    a.rti.publishObject("Craft.Ship", Set.of("y", "flag"));
    a.rti.registerObject("Craft.Ship", "Argo");
    settle();
    b.rti.subscribeObject("Craft", Set.of("x"));
    assertThat(b.drain()).containsExactly("discovered Argo as Craft");
    b.rti.requestUpdate("Argo", Set.of("x"));
    assertThat(a.drain()).containsExactly("wanted Argo [x]");
    a.rti.update("Argo", values("x", "1", "y", "2", "flag", "red"));
    a.rti.update("Argo", values("y", "3"));
    refused(Kind.NOT_PUBLISHED, () -> b.rti.update("Argo", values("x", "0")));
    b.rti.publishObject("Craft", Set.of("x"));
    refused(Kind.NAME_IN_USE, () -> b.rti.registerObject("Craft", "Argo"));
    a.rti.deleteObject("Argo");
    assertThat(b.drain()).containsExactly("Argo {x=1}", "removed Argo");
  }

  @Test
  void resigningRemovesObjectsButNotWhatWasSent() {
    b.rti.subscribeObject("Craft", Set.of("x"));
    a.rti.publishObject("Craft", Set.of("x"));
    String name = a.rti.registerObject("Craft");
    refused(Kind.NOT_PUBLISHED, () -> a.rti.update(name, values("y", "1")));
    assertThat(b.drain()).containsExactly("discovered " + name + " as Craft");
    a.rti.send("Note", values("text", "bye"));
    a.rti.close();
    assertThat(b.drain())
        .startsWith("Note {text=bye}")
        .containsExactlyInAnyOrder("Note {text=bye}", "removed " + name, "left a");
  }

  @Test
  void aGrantNeedsAPromiseStrictlyAboveItAndFollowsItsMessagesInOrder() {
    manageTime();
    a.rti.send("Note", values("text", "late"), 5.5);
    a.rti.send("Note", values("text", "last"), 5);
    a.rti.send("Note", values("text", "first"), 1);
    b.rti.requestAdvance(5);
    a.rti.requestAdvance(4);
    assertThat(a.drain()).containsExactly("granted 4.0");
    assertThat(b.drain()).doesNotContain("granted 5.0");
    a.rti.send("Note", values("text", "just"), 5);
    a.rti.requestAdvance(4.5);
    assertThat(b.drain()).contains("Note {text=just} at 5.0").endsWith("granted 5.0");
    b.rti.requestAdvance(6);
    a.rti.close();
    assertThat(b.drain()).containsSubsequence("Note {text=late} at 5.5", "granted 6.0");
  }

  @Test
  void randomTrafficArrivesOnceInTimestampOrderAndNeverLate() {
    manageTime();
    Random random = new Random(7);
    List<Double> sent = new ArrayList<>();
    List<Double> received = new ArrayList<>();
    RtiCallbacks recorder =
        new RtiCallbacks() {
          @Override
          public void interaction(String type, Map<String, byte[]> values, OptionalDouble time) {
            received.add(time.orElseThrow());
          }
        };
    for (int now = 0; now < 200; now++) {
      for (int i = random.nextInt(4); i > 0; i--) {
        sent.add(now + 1 + random.nextInt(40) / 4.0);
        a.rti.send("Note", Map.of(), sent.get(sent.size() - 1));
      }
      double next = now + 1;
      a.rti.requestAdvance(next);
      b.rti.requestAdvance(next);
      assertThat(a.drain()).containsExactly("granted " + next);
      while (b.rti.evoke(recorder, 0)) {
        assertThat(received).isSorted();
      }
      assertThat(received).isEqualTo(sent.stream().filter(t -> t <= next).sorted().toList());
    }
  }

  @Test
  void objectsKeepTimestampOrderToo() {
    b.rti.subscribeObject("Craft", Set.of("x"));
    a.rti.publishObject("Craft", Set.of("x"));
    a.rti.registerObject("Craft", "Argo");
    manageTime();
    a.rti.update("Argo", values("x", "2"), 2);
    a.rti.update("Argo", values("x", "1"), 1);
    a.rti.deleteObject("Argo", 3);
    assertThat(b.drain()).isEmpty();
    a.rti.requestAdvance(3);
    b.rti.requestAdvance(3);
    assertThat(b.drain())
        .containsExactly(
            "Argo {x=1} at 1.0", "Argo {x=2} at 2.0", "removed Argo at 3.0", "granted 3.0");
  }

  @Test
  void aStampCountsOnlyFromARegulatorToAConstrainedFederate() {
    b.rti.enableConstraint();
    a.rti.send("Note", values("text", "unregulated"), 9);
    assertThat(b.drain()).containsExactly("Note {text=unregulated}");
    Probe free = join("free");
    free.rti.subscribeInteraction("Note");
    a.rti.enableRegulation(1);
    settle();
    a.rti.send("Note", values("text", "stamped"), 9);
    a.rti.send("Note", values("text", "plain"));
    assertThat(free.drain()).containsExactly("Note {text=stamped}", "Note {text=plain}");
    assertThat(b.drain()).containsExactly("Note {text=plain}");
    free.rti.requestAdvance(100);
    assertThat(free.drain()).containsExactly("granted 100.0");
  }

  @Test
  void timesThatCouldNeverBeHonouredAreRefused() {
    for (double lookahead : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
      refused(Kind.INVALID_TIME, () -> a.rti.enableRegulation(lookahead));
    }
    manageTime();
    refused(Kind.WRONG_STATE, () -> a.rti.enableRegulation(2));
    refused(Kind.WRONG_STATE, () -> a.rti.enableConstraint());
    for (double time : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY, 1e17}) {
      refused(Kind.INVALID_TIME, () -> a.rti.requestAdvance(time));
    }
    for (double stamp : new double[] {Math.nextDown(1.0), -1, Double.NaN}) {
      refused(Kind.INVALID_TIME, () -> a.rti.send("Note", Map.of(), stamp));
    }
    a.rti.requestAdvance(10);
    refused(Kind.WRONG_STATE, () -> a.rti.requestAdvance(11));
    refused(Kind.INVALID_TIME, () -> a.rti.send("Note", Map.of(), 10.5));
  }

  @Test
  void aCallbackMayUseTheConnectionAndWhatItThrowsReachesTheCaller() {
    b.rti.publishInteraction("Note");
    a.rti.subscribeInteraction("Note");
    a.rti.send("Note", values("text", "echo"));
    RtiCallbacks echo =
        new RtiCallbacks() {
          @Override
          public void interaction(String type, Map<String, byte[]> values, OptionalDouble time) {
            b.rti.send(type, values);
            throw new IllegalStateException("mine");
          }
        };
    assertThatThrownBy(() -> b.rti.evoke(echo, 0)).hasMessage("mine");
    assertThat(a.drain()).containsExactly("Note {text=echo}");
  }

  @Test
  void aWaitEndsAtItsTimeoutOnArrivalOrOnAnInterrupt() throws InterruptedException {
    assertThat(b.rti.evoke(b, TimeUnit.MILLISECONDS.toNanos(5))).isFalse();
    Thread waiter = Thread.currentThread();
    Thread sender = new Thread(() -> a.rti.send("Note", Map.of()));
    sender.start();
    assertThat(b.rti.evoke(b, Long.MAX_VALUE)).isTrue();
    sender.join();
    new Thread(waiter::interrupt).start();
    refused(Kind.INTERRUPTED, () -> b.rti.evoke(b, Long.MAX_VALUE));
    assertThat(Thread.interrupted()).isTrue();
  }

  private Probe connect() {
    probes.add(new Probe(provider.connect()));
    return probes.get(probes.size() - 1);
  }

  private Probe join(String name) {
    Probe probe = connect();
    probe.rti.join(federation, name, Probe.FOM);
    return probe;
  }

  private void manageTime() {
    for (Probe probe : List.of(a, b)) {
      assertThat(probe.rti.enableRegulation(1)).isZero();
      assertThat(probe.rti.enableConstraint()).isZero();
    }
    settle();
  }

  private void settle() {
    probes.forEach(Probe::drain);
  }

  private static void refused(Kind kind, ThrowingCallable service) {
    assertThatThrownBy(service)
        .isInstanceOfSatisfying(
            RtiException.class, e -> assertThat(e.kind()).as(e.getMessage()).isEqualTo(kind));
  }
}
