package org.fedevs.ted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fedevs.ted.Models.entity;
import static org.fedevs.ted.Models.notes;

import org.junit.jupiter.api.Test;

/** The first restriction of the original TeD: a wait could stand only at a process's top level. */
class WaitAnywhereTest {
  @Test
  void eitherAsksAndWaitsForTheAnswerOrWaitsForSomeTime() {
    assertThat(
            notes(
                entity(
                    """
        channel int request, answer;
        init { start client(true); start client(false); }
        process client(boolean connected) {
          if (connected) {
            request.send(20);
            wait on answer as value;
            say("answer " + value);
          } else
            wait for 5;
          say("done " + connected);
        }
        process server on request as value { wait for 2; answer.send(value + 1); }
        """)))
        .containsExactly("2 answer 21", "2 done true", "5 done false");
  }

  @Test
  void localsOfEveryTypeSurviveLoopsAndSwitches() {
    assertThat(
            notes(
                entity(
                    """
        enum Colour { RED, GREEN }
        init { start main(); }
        process main() {
          byte b = -3; char c = 'x'; float f = 0.5f; long l = 1L << 40; double d = -0.0;
          var names = new ArrayList<String>(); int[][] grid = {{1}, {2, 3}}; String nothing = null;
          outer:
          for (String word : List.of("skip", "go", "end", "never")) {
            switch (word) {
              case "skip": wait for 1; continue;
              case "go": do wait for 1; while (now() < 3);
              default: names.add(word); if (word.equals("end")) break outer;
            }
          }
          for (Colour colour : Colour.values()) {
            l += switch (colour) { case RED -> { wait for 1; yield 1; } case GREEN -> 10; };
          }
          Object boxed = "text";
          if (boxed instanceof String text) { wait for 1; names.add(text); }
          say(b + " " + c + " " + f + " " + l + " " + d + " " + names + " " + grid[1][1] + " " + nothing);
        }
        """)))
        .containsExactly("5 -3 x 0.5 1099511627787 -0.0 [go, end, text] 3 null");
  }

  @Test
  void proceduresWaitInTheMiddleOfExpressionsAndRecursively() {
    assertThat(
            notes(
                entity(
                    """
        record Pair(long first, Object second) {}
        init { start main(); }
        procedure long fibonacci(int n) {
          wait for 1;
          return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
        }
        procedure <T> T slowly(T value) { wait for 1; return value; }
        process main() {
          say(0.5 + fibonacci(6));
          say(new Pair(slowly(7L), now() > 0 ? new Pair(1, slowly("in")) : slowly("out")));
          int[] cells = new int[2];
          cells[slowly(1)] += slowly(4);
          say(Arrays.toString(cells));
        }
        """)))
        .containsExactly(
            "25 8.5", "27 Pair[first=7, second=Pair[first=1, second=in]]", "29 [0, 4]");
  }

  @Test
  void finallyRunsWhenTheBlockEndsAndNotWhenItWaits() {
    assertThat(
            notes(
                entity(
                    """
        init { start main(); }
        procedure fail() { wait for 1; throw new IllegalStateException("late"); }
        process main() {
          try (AutoCloseable door = () -> say("closed")) {
            wait for 1;
            fail();
          } catch (IllegalStateException e) {
            wait for 1;
            say(e.getMessage());
          } finally {
            wait for 1;
            say("finally");
          }
        }
        """)))
        .containsExactly("2 closed", "3 late", "4 finally");
  }

  @Test
  void filtersAndConditionsReadLocalsThatChange() {
    assertThat(
            notes(
                entity(
                    """
        channel int numbers;
        state int ticks;
        init { numbers.send(2); numbers.send(0); numbers.send(1); start main(); }
        process clock { wait for 10; ticks++; }
        process main() {
          for (int i = 0; i < 3; i++) {
            wait on numbers as n when n == i;
            wait until ticks > i;
            say(n);
          }
        }
        """)))
        .containsExactly("10 0", "20 1", "30 2");
  }

  @Test
  void theWordsOfTedRemainOrdinaryNamesInJava() {
    assertThat(
            notes(
                entity(
                    """
        state Map<String, Integer> map = new HashMap<String, Integer>(), state = new TreeMap<>();
        init {
          double wait = 1, start = 2, or = 3, until = 4, in = 5; // wait for nothing
          int i = 2;
          while (i --> 0) wait += 1e-1 * 10;
          say((wait + start + or + until + in) + " wait for 1; " + '}' + map + state + (8 >> 1));
        }
        """)))
        .containsExactly("0 17.0 wait for 1; }{}{}4");
  }

  @Test
  void manyProcessesWaitWithoutAThreadEach() {
    assertThat(
            Models.results(
                entity(
                    """
        result counter woken;
        init { for (int i = 0; i < 100_000; i++) start sleeper(i); }
        process sleeper(int id) { wait for 1 + id % 7; woken.add(id); }
        """)))
        .containsEntry("woken", 99_999 * 50_000.0);
  }
}
