package org.fedevs.cosim.internal.gateway;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fedevs.cosim.internal.binding.Binding;
import org.fedevs.cosim.internal.binding.Bindings;
import org.fedevs.cosim.internal.binding.External;
import org.fedevs.cosim.internal.binding.Settings;
import org.fedevs.internal.io.Numbers;

/** Says in words how a model will take part in a federation. */
public final class Briefing {
  private static final int MOST_NAMES = 6;

  private Briefing() {}

  /** One line for each fact. */
  public static List<String> lines(Settings settings, Bindings bindings) {
    List<String> lines = new ArrayList<>();
    Timing timing = new Timing(settings, bindings);
    lines.add(
        "joins '%s' as '%s', %s%s"
            .formatted(
                settings.federation(),
                settings.federate(),
                settings.isTimeManaged()
                    ? "regulating and constrained, with lookahead " + number(timing.lookahead)
                    : "in receive order",
                settings.isPaced() ? ", at " + number(settings.pace()) + " x the wall clock" : ""));
    for (External external : settings.externals()) {
      String time = external.time().name().toLowerCase(Locale.ROOT).replace('_', '-');
      lines.add(
          "waits for '%s' (%s)"
              .formatted(external.name(), external.isTimeManaged() ? time : "not time-managed"));
    }
    for (Binding binding : bindings.all()) {
      lines.add(
          "%s %s %s %s: %s"
              .formatted(
                  binding.port(),
                  binding.publishes() ? "->" : "<-",
                  binding.type().kind(),
                  binding.type(),
                  names(binding.mapping().members().stream().toList())));
      if (binding.publishes()) {
        addSendingNotes(lines, settings, bindings, binding);
      }
    }
    bindings.fom().conflicts().forEach(c -> lines.add("warning: " + c + "; no binding uses it"));
    return lines;
  }

  private static void addSendingNotes(
      List<String> lines, Settings settings, Bindings bindings, Binding binding) {
    List<String> unsent = new ArrayList<>(binding.type().allMembers().keySet());
    unsent.removeAll(binding.mapping().members());
    if (!unsent.isEmpty()) {
      lines.add("  not sent: " + names(unsent));
    }
    double delay = bindings.delays().getOrDefault(binding.port(), 0.0);
    if (delay == Double.POSITIVE_INFINITY) {
      lines.add("  warning: no atomic is coupled to this port");
    } else if (settings.isTimeManaged() && delay > 0) {
      lines.add("  stamped exactly, thanks to its delay of " + number(delay));
    } else if (settings.isTimeManaged()) {
      lines.add(
          "  stamped one tick (%s) late, since the port has no delay"
              .formatted(number(new Timing(settings, bindings).lookahead)));
      if (!bindings.subscribed().isEmpty()) {
        lines.add("  a reaction within the sender's step is stamped at the end of that step");
      }
    }
  }

  private static String names(List<String> names) {
    String some = String.join(", ", names.subList(0, Math.min(MOST_NAMES, names.size())));
    return names.size() > MOST_NAMES
        ? some + " and " + (names.size() - MOST_NAMES) + " more"
        : some;
  }

  private static String number(double value) {
    return Numbers.format(value, 6);
  }
}
