import org.fedevs.model.Atomic;
import org.fedevs.model.Counter;
import org.fedevs.model.Input;
import org.fedevs.model.Tally;

/** Measures how long jobs took. */
final class Sink extends Atomic {
  record Job(double born) {}

  final Input<Job> done = input("done", Job.class, this::measure);
  private final Counter served = counter("served");
  private final Tally response = tally("meanResponse");

  private void measure(Job job) {
    served.increment();
    response.add(now() - job.born());
  }
}
