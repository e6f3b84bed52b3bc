package org.fedevs.cli;

import static org.assertj.core.api.Assertions.fail;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Hosts on a network of their own, each with the command and Portico. */
interface Hosts extends AutoCloseable {
  /** Far more than anything here needs, even on a busy machine. */
  Duration PATIENCE = Duration.ofSeconds(Long.getLong("fedevs.patience", 240));

  /** Starts the command on a host. */
  Command start(int host, List<String> arguments);

  /** Ends whatever still runs. */
  @Override
  void close();

  /** A command that has been started. */
  interface Command {
    boolean isRunning();

    /** What it has printed so far, and its exit status if it has ended. */
    Cli output();

    /** Ends it with no chance to say goodbye. */
    void kill();

    default void awaitMessage(String text) {
      await(() -> output().err().contains(text) || !isRunning());
      if (!output().err().contains(text)) {
        fail("ended without saying '%s': %s", text, output());
      }
    }

    default Cli awaitEnd() {
      await(() -> !isRunning());
      return output();
    }

    default void await(BooleanSupplier condition) {
      long start = System.nanoTime();
      while (!condition.getAsBoolean()) {
        if (System.nanoTime() - start > PATIENCE.toNanos()) {
          fail("waited in vain: %s", output());
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
      }
    }
  }
}
