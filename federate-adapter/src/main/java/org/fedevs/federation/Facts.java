package org.fedevs.federation;

import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import org.fedevs.federation.internal.partition.Split;
import org.fedevs.internal.hash.PathHash;
import org.fedevs.internal.io.Numbers;
import org.fedevs.internal.plan.Hub;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.plan.Routes;
import org.fedevs.internal.plan.Tap;
import org.fedevs.internal.tree.InputNode;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.run.RunOptions;

/** Works out what federates compare before they run together. */
final class Facts implements Routes.EndVisitor {
  private long hash = PathHash.EMPTY;

  private Facts() {}

  static Map<String, String> of(Split split, RunOptions options) {
    Plan plan = split.plan();
    Facts model = new Facts();
    Facts partition = new Facts();
    for (int atomic = 0; atomic < plan.size(); atomic++) {
      model.absorb(Nodes.pathHash(plan.atomic(atomic)));
      model.absorb(plan.select().rank(atomic));
      plan.forEachEnd(atomic, model);
      partition.absorb(split.assignment().owner(atomic));
    }
    Map<String, String> facts = new TreeMap<>();
    facts.put(
        "model",
        "%s (%s DEVS, %d atomics, structure %s)"
            .formatted(
                plan.root().name(), plan.parallel() ? "Parallel" : "Classic", plan.size(), model));
    facts.put("partition", split.assignment().federates() + " federates, mapping " + partition);
    facts.put("seed", Long.toString(options.seed()));
    facts.put("until", Numbers.format(plan.until(options)));
    facts.put("warm-up time", Numbers.format(options.warmUpTime()));
    facts.put("digest", options.digest() ? "on" : "off");
    facts.put("trace", options.trace().isPresent() ? "on" : "off");
    return facts;
  }

  @Override
  public void visit(InputNode end, double leastDelay) {
    if (!(end instanceof Tap)) {
      hash = PathHash.append(hash, end.name());
      absorb(Nodes.number(Nodes.owner(end)));
      absorb(Double.doubleToLongBits(leastDelay));
    }
  }

  @Override
  public boolean enters(Hub hub, double leastDelay) {
    absorb(hub.size());
    absorb(Double.doubleToLongBits(leastDelay));
    return false;
  }

  private void absorb(long word) {
    hash = PathHash.mix((hash ^ word) + PathHash.EMPTY);
  }

  @Override
  public String toString() {
    return HexFormat.of().toHexDigits((int) hash);
  }
}
