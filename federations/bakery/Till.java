import java.util.ArrayDeque;
import java.util.Queue;
import org.fedevs.model.Atomic;
import org.fedevs.model.Input;
import org.fedevs.model.Tally;
import org.fedevs.source.Param;

/** Serves one at a time. It shares no class with the door: their records match by field. */
final class Till extends Atomic {
  record Settings(@Param(value = "1", above = 0) double meanService) {}

  record Buyer(double arrival) {}

  final Input<Buyer> queue = input("queue", Buyer.class, this::join);
  private final Tally meanStay = tally("meanStay");
  private final Queue<Buyer> waiting = new ArrayDeque<>();
  private final double meanService;

  Till(Settings settings) {
    meanService = settings.meanService();
  }

  private void join(Buyer buyer) {
    if (waiting.isEmpty()) {
      holdFor(random().exponential(meanService));
    }
    waiting.add(buyer);
  }

  @Override
  protected void internal() {
    meanStay.add(now() - waiting.remove().arrival());
    if (!waiting.isEmpty()) {
      holdFor(random().exponential(meanService));
    }
  }
}
