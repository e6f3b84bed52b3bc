package org.fedevs.palladio.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TimeHeapTest {
  @Test
  void removesByTimeAndThenInOrderOfAdding() {
    record Due(double time, int number) {}
    Queue<Due> expected =
        new PriorityQueue<>(Comparator.comparingDouble(Due::time).thenComparing(Due::number));
    TimeHeap heap = new TimeHeap();
    List<Due> ran = new ArrayList<>();
    Random random = new Random(7);
    for (int number = 0; number < 20_000 || !expected.isEmpty(); number++) {
      if (number < 20_000 && (expected.isEmpty() || random.nextInt(100) < 52)) {
        Due due = new Due(random.nextInt(50), number);
        expected.add(due);
        heap.add(due.time, () -> ran.add(due));
      } else {
        assertThat(heap.earliest()).isEqualTo(expected.element().time);
        heap.remove().run();
        assertThat(ran.get(ran.size() - 1)).isEqualTo(expected.remove());
      }
    }
    assertThat(heap.earliest()).isInfinite();
  }
}
