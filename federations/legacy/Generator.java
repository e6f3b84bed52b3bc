import org.fedevs.model.Atomic;
import org.fedevs.model.Output;

/** Poisson arrivals. */
final class Generator extends Atomic {
  record Parameters(double rate) {}

  record Job(long id, double born) {}

  final Output<Job> jobs = output("jobs", Job.class);
  private final double meanGap;
  private long sent;

  Generator(Parameters parameters) {
    meanGap = 1 / parameters.rate();
  }

  @Override
  protected void initialize() {
    holdFor(random().exponential(meanGap));
  }

  @Override
  protected void output() {
    jobs.send(new Job(sent, now()));
  }

  @Override
  protected void internal() {
    sent++;
    holdFor(random().exponential(meanGap));
  }
}
