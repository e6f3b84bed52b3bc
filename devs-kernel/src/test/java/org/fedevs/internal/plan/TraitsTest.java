package org.fedevs.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import org.fedevs.model.Atomic;
import org.junit.jupiter.api.Test;

class TraitsTest {
  private static class Stopping extends Atomic {
    final Runnable later = this::stop;
  }

  private static final class Inheriting extends Stopping {}

  private static final class Unrelated extends Atomic {
    private static final class Motor {
      void stop() {}
    }

    @Override
    protected void external() {
      new Motor().stop();
    }
  }

  @Test
  void aCallToStopIsFoundInAnAtomicsClassOrItsAncestors() {
    assertThat(Traits.of(new Stopping()).mayStop()).isTrue();
    assertThat(Traits.of(new Inheriting()).mayStop()).isTrue();
  }

  @Test
  void anotherClassesStopDoesNotCount() {
    assertThat(Traits.of(new Unrelated()).mayStop()).isFalse();
  }
}
