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
  private final List<Activity> activities = new ArrayList<>();

  Harvest(Channel channel, Roster roster, Outcome outcome, Activity activity) {
    int sender = roster.self();
    try {
      ByteSink out = channel.begin();
      outcome.write(out);
      activity.write(out);
      channel.exchangeLast();
      for (sender = 0; sender < roster.size(); sender++) {
        if (sender == roster.self()) {
          outcomes.add(outcome);
          activities.add(activity);
        } else {
          ByteSource in = channel.part(sender);
          outcomes.add(Outcome.read(in));
          activities.add(Activity.read(in, roster.size()));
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
