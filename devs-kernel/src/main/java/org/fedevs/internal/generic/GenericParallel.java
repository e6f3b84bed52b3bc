package org.fedevs.internal.generic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fedevs.internal.engine.Confluence;
import org.fedevs.internal.engine.Share;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.plan.Tap;
import org.fedevs.internal.tree.AtomicNode;
import org.fedevs.internal.tree.InputNode;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.run.RunOptions;

/**
 * Parallel DEVS by the book. All imminent atomics send their output, the values are gathered into
 * bags, and then each atomic makes its internal, external or confluent transition.
 */
public final class GenericParallel extends GenericEngine {
  private record Sent(int sender, InputNode target, Object value) {}

  private final Confluence confluence = new Confluence();
  private final List<Sent> sent = new ArrayList<>();
  private List<AtomicNode> imminent = List.of();

  /** An engine for a plan's tree. */
  public GenericParallel(Plan plan, RunOptions options, Share share) {
    super(plan, options, share);
  }

  @Override
  void step(double time) {
    emit(time, nextPhase());
    settle();
  }

  @Override
  void arrive(int sender, InputNode target, Object value) {
    sent.add(new Sent(sender, target, value));
  }

  @Override
  public void emit(double time, int step) {
    now = time;
    phase = step;
    imminent = hierarchy.starAll(time);
    guarded(
        () -> {
          for (AtomicNode atomic : imminent) {
            output(atomic);
            sendOutput(atomic);
          }
        });
  }

  @Override
  public void settle() {
    guarded(this::transitionAll);
  }

  @Override
  public void receive(AtomicNode caller) {
    confluence.receive(caller, now);
  }

  private void transitionAll() {
    Map<Integer, List<Confluence.Arrival>> bags = bags();
    for (AtomicNode atomic : imminent) {
      List<Confluence.Arrival> bag = bags.remove(Nodes.number(atomic));
      if (bag == null) {
        internal(atomic);
      } else {
        beginInternal(atomic);
        externals++;
        confluence.run(atomic, bag, history, now);
      }
      hierarchy.done(atomic);
    }
    bags.forEach(
        (number, bag) -> {
          bag.forEach(arrival -> handle(arrival.input(), arrival.value()));
          external(plan.atomic(number));
          hierarchy.done(plan.atomic(number));
        });
    if (history != null) {
      history.endStep();
    }
  }

  /** Each receiver's values, by sender; of one sender's, the delayed ones were sent first. */
  private Map<Integer, List<Confluence.Arrival>> bags() {
    List<Sent> all = new ArrayList<>();
    while (deliveries.firstTime() == now && firstPhase() <= phase) {
      all.add(new Sent(firstSender(), deliveries.firstInput(), deliveries.removeFirst()));
    }
    all.addAll(sent);
    sent.clear();
    all.sort(Comparator.comparingInt(Sent::sender));
    Map<Integer, List<Confluence.Arrival>> bags = new TreeMap<>();
    for (Sent one : all) {
      if (one.target instanceof Tap tap) {
        observe(tap, now, one.value);
      } else {
        bags.computeIfAbsent(Nodes.number(Nodes.owner(one.target)), key -> new ArrayList<>())
            .add(new Confluence.Arrival(one.target, one.value));
      }
    }
    return bags;
  }
}
