package org.fedevs.ted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fedevs.ted.Models.compile;
import static org.fedevs.ted.Models.entity;
import static org.fedevs.ted.Models.notes;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fedevs.source.ModelSource;
import org.junit.jupiter.api.Test;

/** Who takes an event, what ends a wait, and in which order processes run. */
class ProcessOrderTest {
  @Test
  void anEventGoesToTheLongestWaitingProcessThatAcceptsIt() {
    assertThat(
            notes(
                entity(
                    """
        channel int jobs;
        init { start worker("odd", 0); start worker("late", 2); start worker("early", 1); start boss(); }
        process worker(String name, double pause) {
          wait for pause;
          wait on jobs as job when !name.equals("odd") || job % 2 == 1;
          say(name + " " + job);
        }
        process boss() { wait for 5; jobs.send(2); jobs.send(4); jobs.send(6); jobs.send(7); say(jobs.queued()); }
        """)))
        .containsExactly("5 1", "5 early 2", "5 late 4", "5 odd 7");
  }

  @Test
  void eventsQueueWhileAnEventDrivenProcessWaitsAndTheOldestGoesFirst() {
    assertThat(
            notes(
                entity(
                    """
        channel String a, b;
        init { b.send("1"); a.send("2"); b.send("3"); a.sendAfter(1, "4"); }
        process serve on a, b as text { say(active() + text); wait for 2; }
        """)))
        .containsExactly("0 b1", "2 a2", "4 b3", "6 a4");
  }

  @Test
  void aCombinedWaitTellsWhatEndedIt() {
    assertThat(
            notes(
                entity(
                    """
        channel String a;
        channel int b;
        state boolean flag;
        init { a.sendAfter(1, "x"); b.sendAfter(2, 7); start raise(); start main(); }
        process raise() { wait for 3; flag = true; }
        process main() {
          for (int i = 0; i < 4; i++) {
            wait on a as text or on b as number or until flag or for 5;
            say(text + " " + number + " " + active() + " " + timedOut());
            flag = false;
          }
        }
        """)))
        .containsExactly(
            "1 x null a false",
            "2 null 7 b false",
            "3 null null null false",
            "8 null null null true");
  }

  @Test
  void aConditionStillHoldsWhenItsProcessGoesOn() {
    assertThat(
            notes(
                entity(
                    """
        state int stock;
        init { start buyer("a"); start buyer("b"); }
        process buyer(String name) { wait until stock > 0; say(name + --stock); }
        process supplier { wait for 40; stock++; }
        """)))
        .containsExactly("40 a0", "80 b0");
  }

  @Test
  void aConditionSeesEventsQueueUp() {
    assertThat(
            notes(
                entity(
                    """
        channel int near, far;
        map near -> far delay at least 1;
        init { near.sendAfter(1, 1); near.sendAfter(2, 2); }
        process pairs { wait until far.queued() == 2; say(far.poll() + far.poll()); }
        """)))
        .containsExactly("2 3");
  }

  @Test
  void aProcessThatWaitsAgainGoesToTheBackOfTheLine() {
    assertThat(
            notes(
                entity(
                    """
        channel int jobs, other;
        map none -> other;
        init { start worker("a", 3); start worker("b", 50); start absent(); start boss(); }
        process worker(String name, double patience) {
          while (now() < 9) { wait on jobs as job or for patience; if (job != null) say(name + job); }
        }
        process absent() { wait on jobs or for 1; wait on other or for 1; wait for 20; }
        process boss() { wait for 4; for (int i = 1; i <= 3; i++) { jobs.send(i); wait for 1; } }
        """)))
        .containsExactly("4 b1", "5 a2", "6 b3");
  }

  @Test
  void aProcessOfTheSameEntityBeatsATimeOutThatWasSetFirst() {
    assertThat(
            notes(
                entity(
                    """
        channel int c;
        init { start listener(); start talker(); }
        process listener() { wait on c or for 5; say(timedOut()); }
        process talker() { wait for 5; c.send(1); }
        """)))
        .containsExactly("5 false");
  }

  @Test
  void anotherEntityBeatsATimeOutWithOrWithoutDelay() {
    ModelSource source =
        compile(
            """
        root M;
        entity M { const double lag; out String note; }
        architecture A of M {
          entity Listener last, first;
          entity Talker talker;
          map talker.word -> first.ear delay lag;
          map first.note -> last.ear;
          map last.note -> note;
        }
        entity Listener { in String ear; out String note; }
        architecture Patient of Listener {
          init { start listen(); }
          process listen() { wait on ear as word or for 5; note.send(path() + " heard " + word); }
        }
        entity Talker { inherited double lag; out String word; }
        architecture Punctual of Talker {
          init { start talk(); }
          process talk() { wait for 5 - lag; word.send("hello"); }
        }
        """);
    assertThat(notes(source, "lag=0")).containsExactly("5 last heard first heard hello");
    assertThat(notes(source, "lag=2")).containsExactly("5 last heard first heard hello");
  }

  @Test
  void anImmediateAnswerBeatsATimeOutOfZero() {
    assertThat(
            notes(
                compile(
                    """
        root M;
        entity M { out String note; }
        architecture A of M {
          entity Echo echo;
          channel int ask, answer;
          map ask -> echo.ask;
          map echo.answer -> answer;
          init { start main(); }
          process main() { wait for 1; ask.send(4); wait on answer as n or for 0; note.send("" + n); }
        }
        entity Echo { in int ask; out int answer; }
        architecture Doubling of Echo { process reply on ask as n { answer.send(2 * n); } }
        """)))
        .containsExactly("1 8");
  }

  @Test
  void processesRunInTheOrderInWhichTheyBecameReady() {
    List<String> notes =
        notes(
            entity(
                """
        init { for (int i = 0; i < 100; i++) start sleeper(i); }
        process sleeper(int id) { wait for 1; say(id); if (id == 0) start child(); }
        process child() { say("child"); }
        """));
    assertThat(notes)
        .containsExactlyElementsOf(
            Stream.concat(IntStream.range(0, 100).mapToObj(id -> "1 " + id), Stream.of("1 child"))
                .toList());
  }

  @Test
  void cancelledTimeOutsLeaveTheOthersInOrder() {
    assertThat(
            Models.results(
                entity(
                    """
        channel int wake;
        result counter early, onTime, wrong;
        init { for (int i = 0; i < 500; i++) start sleeper(i); }
        process sleeper(int id) {
          double limit = random().uniform(2, 50);
          if (id % 2 == 0) wake.sendAfter(limit * random().nextDouble(), id);
          wait on wake as n when n == id or for limit;
          (id % 2 == 0 ? n != null ? early : wrong : now() == limit ? onTime : wrong).increment();
        }
        """)))
        .containsEntry("early", 250.0)
        .containsEntry("onTime", 250.0)
        .containsEntry("wrong", 0.0);
  }

  @Test
  void stopEndsTheRunAfterTheInstantOrItsDelay() {
    String ticker = "process tick { wait for 1; say(\"tick\"); if (now() == 2) stop(); }";
    assertThat(notes(entity(ticker))).containsExactly("1 tick", "2 tick");
    assertThat(notes(entity("stop delay 1.5;" + ticker)))
        .containsExactly("1 tick", "2 tick", "3 tick");
  }
}
