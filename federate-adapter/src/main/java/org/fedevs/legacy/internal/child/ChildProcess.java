package org.fedevs.legacy.internal.child;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.fedevs.internal.io.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The pipes to a running child. The caller writes and reads them itself, since handing each line to
 * another thread would cost more than the round trip. A watchdog frees a caller that waits too long
 * by killing the child.
 */
final class ChildProcess {
  private static final long WATCH_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
  private static final long CENSUS_EVERY = 40;
  private static final double LEAST_SECONDS_TO_START = 10;
  private static final long SECONDS_TO_EXIT = 2;
  private static final int SIGNALLED = 128;

  private record Wait(Thread caller, long since, double seconds, String missed) {}

  private final ProcessFamily family;
  private final Process process;
  private final OutputStream requests;
  private final Lines answers;
  private final ErrorTail errors;
  private final double timeout;
  private boolean hasAnswered;
  private volatile @Nullable Wait waiting;
  private volatile @Nullable String whyKilled;
  private volatile boolean over;

  ChildProcess(Program program) throws Breach {
    try {
      family = ProcessFamily.start(program);
    } catch (IOException | InvalidPathException e) {
      throw new Breach("cannot be started: " + e.getMessage());
    }
    process = family.child();
    requests = process.getOutputStream();
    answers = new Lines(process.getInputStream());
    errors = new ErrorTail(process);
    timeout = program.timeout();
    Thread watchdog = new Thread(this::watch, "fedevs-watchdog-" + process.pid());
    watchdog.setDaemon(true);
    watchdog.start();
  }

  /** Sends a request and waits for the next line. */
  Lines exchange(ByteArrayOutputStream request) throws Breach {
    double seconds = hasAnswered ? timeout : Math.max(timeout, LEAST_SECONDS_TO_START);
    waiting = new Wait(Thread.currentThread(), System.nanoTime(), seconds, "gave no answer");
    try {
      send(request);
      hasAnswered = answers.next();
    } catch (IOException e) {
      hasAnswered = false;
    } finally {
      waiting = null;
    }
    if (!hasAnswered) {
      throw new Breach(whySilent());
    }
    return answers;
  }

  /** Closes the child's input, upon which it must exit with status 0 and print no more. */
  void finish() throws Breach {
    family.takeCensus();
    waiting = new Wait(Thread.currentThread(), System.nanoTime(), timeout, "did not exit");
    try {
      requests.close();
      if (answers.next() || answers.length() > 0) {
        throw AnswerReader.notProtocol(answers.bytes(), answers.length(), "no request was open");
      }
    } catch (IOException e) {
      // The child is gone already, and its status tells how it went.
    }
    int status = process.onExit().join().exitValue();
    if (Thread.currentThread().isInterrupted()) {
      abort();
    } else if (whyKilled != null || status != 0) {
      throw new Breach(whySilent() + " at the end of the run");
    }
    over = true;
    family.kill();
  }

  /** Kills the child and returns the end of its standard error, as the end of a message. */
  String abort() {
    over = true;
    family.kill();
    String lastWords = errors.describe();
    // Only now, for this also closes the streams.
    process.destroy();
    return lastWords;
  }

  private void send(ByteArrayOutputStream request) {
    try {
      request.writeTo(requests);
      requests.flush();
    } catch (IOException e) {
      // The child has stopped reading. What it printed, or how it ended, tells why.
    }
  }

  private String whySilent() {
    String killed = whyKilled;
    if (killed != null) {
      return killed;
    }
    try {
      if (!process.waitFor(SECONDS_TO_EXIT, TimeUnit.SECONDS)) {
        return "closed its standard output";
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return "was stopped, since the run was interrupted";
    }
    int status = process.exitValue();
    String signal = status > SIGNALLED ? " (signal " + (status - SIGNALLED) + ")" : "";
    return "exited with status " + status + signal;
  }

  private void watch() {
    for (long round = 1; !over && whyKilled == null && process.isAlive(); round++) {
      LockSupport.parkNanos(WATCH_NANOS);
      Wait wait = waiting;
      if (wait != null && wait.caller().isInterrupted()) {
        whyKilled = "was stopped, since the run was interrupted";
      } else if (wait != null && (System.nanoTime() - wait.since()) / 1e9 > wait.seconds()) {
        whyKilled =
            "%s within its time-out of %s s"
                .formatted(wait.missed(), Numbers.format(wait.seconds()));
      } else if (round % CENSUS_EVERY == 0) {
        family.takeCensus();
      }
    }
    // Even if the child is dead, a grandchild may hold the pipe that the caller reads.
    family.kill();
  }
}
