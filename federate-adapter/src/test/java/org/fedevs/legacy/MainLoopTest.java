package org.fedevs.legacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.fedevs.model.Formalism;
import org.fedevs.model.Input;
import org.fedevs.model.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MainLoopTest {
  interface Body {
    void run(Loop loop) throws Exception;
  }

  static final class Loop extends MainLoop {
    final Input<Integer> in = inlet("in", Integer.class);
    final Output<Integer> out = output("out", Integer.class);
    private final Body body;
    Thread thread;

    Loop(Body body) {
      this.body = body;
    }

    @Override
    protected void run() throws Exception {
      thread = Thread.currentThread();
      body.run(this);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theLoopPollsWhatArrivedWhileItAdvanced(Formalism formalism) {
    Loop daily = new Loop(MainLoopTest::sumEveryTen);
    Rig rig = Rig.of(daily, formalism).at(1, "in", 1).at(9, "in", 2).at(25, "in", 4);
    assertThat(rig.runUntil(35)).containsExactly("10 out 3", "20 out 0", "30 out 4");
    assertThat(daily.thread.isAlive()).isFalse();
  }

  static void sumEveryTen(Loop loop) {
    for (int day = 1; loop.advanceTo(10 * day); day++) {
      int sum = 0;
      for (Integer value = loop.poll(loop.in); value != null; value = loop.poll(loop.in)) {
        sum += value;
      }
      loop.out.send(sum);
    }
  }

  @Test
  void awaitInputReturnsAtTheValueOrAtTheLimit() {
    Loop echo =
        new Loop(
            loop -> {
              while (loop.awaitInput(loop.time() + 5)) {
                Integer value = loop.poll(loop.in);
                loop.out.send(value == null ? -1 : value);
              }
            });
    assertThat(Rig.of(echo).at(2, "in", 7).runUntil(9)).containsExactly("2 out 7", "7 out -1");
  }

  @Test
  void aLoopThatIgnoresTheEndIsUnwound() {
    Loop deaf =
        new Loop(
            loop -> {
              for (int time = 1; ; time++) {
                loop.advanceTo(time);
                loop.out.send(time);
              }
            });
    assertThat(Rig.of(deaf).runUntil(2)).containsExactly("1 out 1", "2 out 2");
    assertThat(deaf.thread.isAlive()).isFalse();
  }

  @Test
  void aLoopMayReturnEarly() {
    Loop brief = new Loop(loop -> loop.out.send(1));
    assertThat(Rig.of(brief).at(3, "in", 1).runUntil(9)).containsExactly("0 out 1");
  }

  @Test
  void theLoopsExceptionEndsTheRun() {
    Loop failing =
        new Loop(
            loop -> {
              loop.advanceTo(4);
              throw new IOException("disk on fire");
            });
    assertThatThrownBy(() -> Rig.of(failing).runUntil(9))
        .hasMessageContainingAll("subject", "4", "disk on fire");
  }

  @Test
  void theLoopCannotGoBack() {
    Loop backwards = new Loop(loop -> loop.advanceTo(loop.advanceTo(4) ? 3 : 0));
    assertThatThrownBy(() -> Rig.of(backwards).runUntil(9)).hasMessageContaining("go back to 3");
  }
}
