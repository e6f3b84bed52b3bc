import java.util.ArrayDeque;
import org.fedevs.model.Atomic;
import org.fedevs.model.Coupled;
import org.fedevs.model.Input;
import org.fedevs.model.Output;
import org.fedevs.model.Tally;

/** Generator, processor, transducer: an M/M/1 queue whose mean response is 1 / (8 - 4). */
public final class Gpt extends Coupled {
  public Gpt() {
    Generator generator = add("generator", new Generator());
    Processor processor = add("processor", new Processor());
    couple(generator.out, processor.in);
    couple(processor.done, add("transducer", new Transducer()).solved);
    defaultUntil(100_000);
  }
}

record Job(double born) {}

final class Generator extends Atomic {
  final Output<Job> out = output("out", Job.class);

  @Override
  protected void initialize() {
    holdFor(random().exponential(0.25));
  }

  @Override
  protected void output() {
    out.send(new Job(now()));
  }

  @Override
  protected void internal() {
    holdFor(random().exponential(0.25));
  }
}

final class Processor extends Atomic {
  final Input<Job> in = input("in", Job.class, this::accept);
  final Output<Job> done = output("done", Job.class);
  private final ArrayDeque<Job> jobs = new ArrayDeque<>();

  private void accept(Job job) {
    if (jobs.isEmpty()) {
      holdFor(random().exponential(0.125)); // otherwise the deadline stands
    }
    jobs.add(job);
  }

  @Override
  protected void output() {
    done.send(jobs.peek());
  }

  @Override
  protected void internal() {
    jobs.remove();
    if (!jobs.isEmpty()) {
      holdFor(random().exponential(0.125)); // otherwise passive
    }
  }
}

final class Transducer extends Atomic {
  private final Tally response = tally("meanResponse");
  final Input<Job> solved = input("solved", Job.class, job -> response.add(now() - job.born()));
}
