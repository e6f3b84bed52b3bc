package org.fedevs.federation.internal.protocol;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.fedevs.internal.record.Outcome;
import org.fedevs.internal.value.ByteSink;
import org.fedevs.internal.value.ByteSource;

/** The last round, in which every federate tells all others what it has found and done. */
public final class Harvest {
  private final List<Outcome> outcomes = new ArrayList<>();
  private final List<Activity> activities;

  Harvest(Channel channel, Roster roster, Outcome outcome, List<Activity> activities) {
    this.activities = activities;
    int sender = roster.self();
    try {
      ByteSink out = channel.begin();
      outcome.write(out);
      activities.get(sender).write(out);
      channel.exchangeLast();
      for (sender = 0; sender < roster.size(); sender++) {
        if (sender == roster.self()) {
          outcomes.add(outcome);
        } else {
          ByteSource in = channel.part(sender);
          outcomes.add(Outcome.read(in));
          activities.get(sender).read(in);
        }
      }
    } catch (IOException e) {
      throw Frames.unreadable(roster.name(sender), e);
    }
  }

  /** The outcome of the whole model. */
  public Outcome outcome() {
    return Outcome.merge(outcomes);
  }

  /** Each federate's activity. */
  public List<Activity> activities() {
    return List.copyOf(activities);
  }
}
