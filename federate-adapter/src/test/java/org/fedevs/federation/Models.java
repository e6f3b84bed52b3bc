package org.fedevs.federation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.fedevs.model.Atomic;
import org.fedevs.model.Counter;
import org.fedevs.model.Coupled;
import org.fedevs.model.Formalism;
import org.fedevs.model.Input;
import org.fedevs.model.Output;
import org.fedevs.run.RunOptions;
import org.fedevs.run.RunReport;

/** Small models for the federation's tests, and a way to compare their runs. */
final class Models {
  static final RunOptions DIGEST = RunOptions.defaults().withDigest(true);
  static final Partition SOURCE_AND_SINK =
      Partition.of(Map.of("down", List.of("sink"), "up", List.of("source")));

  private Models() {}

  /** All in a report that must not depend on how the model was run. */
  static List<Object> essence(RunReport report) {
    return List.of(
        report.digest(),
        report.endTime(),
        report.internalTransitions(),
        report.externalTransitions(),
        List.copyOf(report.results().entrySet()));
  }

  /** Sends 1, 2, 3 and so on, one gap apart, and counts what comes back. */
  static class Source extends Atomic {
    final Output<Long> out = output("out", Long.class);
    private final Counter answers = counter("answers");
    final Input<Long> in = input("in", Long.class, value -> answers.increment());
    DoubleConsumer onSend = time -> {};
    private final double gap;
    private final long count;
    private long sent;

    Source(double gap, long count) {
      this.gap = gap;
      this.count = count;
    }

    @Override
    protected void initialize() {
      holdUntil(gap);
    }

    @Override
    protected void output() {
      onSend.accept(now());
      out.send(sent + 1);
    }

    @Override
    protected void internal() {
      if (++sent < count) {
        holdUntil(gap * (double) (sent + 1));
      }
    }
  }

  /** Counts what it gets, and sends the latest value on at once. */
  static class Echo extends Atomic {
    final Input<Long> in = input("in", Long.class, this::accept);
    final Output<Long> out = output("out", Long.class);
    DoubleConsumer onReceive = time -> {};
    volatile boolean disposed;
    private final Counter received = counter("received");
    private long latest;

    void accept(Long value) {
      onReceive.accept(now());
      received.increment();
      latest = value;
      holdFor(0);
    }

    @Override
    protected void output() {
      out.send(latest);
    }

    @Override
    protected void dispose() {
      disposed = true;
    }
  }

  /** Stops the run when it gets the value 5. */
  static final class Stopper extends Echo {
    Stopper(double delay) {
      stopDelay(delay);
    }

    @Override
    void accept(Long value) {
      super.accept(value);
      if (value == 5) {
        stop();
      }
    }
  }

  /** A source that feeds a sink. */
  static final class Pair extends Coupled {
    final Source source;
    final Echo sink;

    Pair(Source source, double delay, Echo sink) {
      this.source = add("source", source);
      this.sink = add("sink", sink);
      couple(source.out, sink.in).delay(delay);
    }

    /** A source of so many values, one time unit apart, that gets each back. */
    static Pair loop(double delay, long count) {
      return new Pair(new Source(1, count), delay, new Echo()).answering(delay);
    }

    Pair answering(double delay) {
      couple(sink.out, source.in).delay(delay);
      return this;
    }

    Pair sinkFirst() {
      select(sink, source);
      return this;
    }

    Pair under(Formalism formalism) {
      formalism(formalism);
      return this;
    }
  }

  /** Stations in a ring, each a source and an echo joined without delay. */
  static final class Ring extends Coupled {
    /** Each station sends once per its gap; the link that leaves it has its delay. */
    Ring(double[] gaps, double[] delays) {
      List<Station> stations = add("station", gaps.length, index -> new Station(gaps[index]));
      for (int index = 0; index < gaps.length; index++) {
        couple(stations.get(index).out, stations.get((index + 1) % gaps.length).in)
            .delay(delays[index % delays.length]);
      }
      defaultUntil(50);
    }

    static Ring even(int stations) {
      double[] gaps = new double[stations];
      Arrays.fill(gaps, 1);
      return new Ring(gaps, new double[] {1});
    }
  }

  static final class Station extends Coupled {
    final Input<Long> in = input("in", Long.class);
    final Output<Long> out = output("out", Long.class);

    Station(double gap) {
      Source source = add("source", new Source(gap, Long.MAX_VALUE));
      Echo echo = add("echo", new Echo());
      couple(source.out, echo.in);
      couple(echo.out, out);
      couple(in, source.in);
    }
  }
}
