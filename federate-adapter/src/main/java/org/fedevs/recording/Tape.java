package org.fedevs.recording;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.fedevs.internal.engine.Engine;
import org.fedevs.internal.json.Json;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.tree.InputNode;
import org.fedevs.internal.tree.Node;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.recording.Entry.Way;
import org.jspecify.annotations.Nullable;

/** Reads a recording round by round, and checks each line against the model. */
final class Tape {
  /** How a recording ends. */
  enum Ending {
    FINISHED,
    FAILED,
    CUT_SHORT
  }

  private static final String OTHER_MODEL = "was recorded from another model: ";

  private final JsonLines lines;
  private final Plan plan;
  private final Header header;
  private final BitSet federate;
  private final Values values;
  private final Map<String, Integer> atomics = new HashMap<>();
  private final Map<String, InputNode> inputs = new HashMap<>();
  private @Nullable JsonNode ahead;
  private Ending ending = Ending.CUT_SHORT;
  private double time;
  private int lastWholeLine = 1;

  Tape(JsonLines lines, Plan plan) {
    this.lines = lines;
    this.plan = plan;
    header = readHeader();
    try {
      federate = header.atomicsIn(plan);
    } catch (IllegalArgumentException e) {
      throw lines.error(OTHER_MODEL + Json.quote(String.valueOf(e.getMessage())));
    }
    if (header.parallel() != plan.parallel()) {
      throw lines.error(OTHER_MODEL + "its formalism differs");
    }
    values = new Values(plan.codecs());
    plan.coupled().forEach(this::indexInputs);
    for (int number = 0; number < plan.size(); number++) {
      atomics.put(plan.atomic(number).path(), number);
      indexInputs(plan.atomic(number));
    }
    advance();
  }

  Header header() {
    return header;
  }

  Values values() {
    return values;
  }

  boolean isInFederate(int atomic) {
    return federate.get(atomic);
  }

  boolean hasMore() {
    return ahead != null;
  }

  /** The time of the next round or, when there is none, of the recording's end. */
  double time() {
    return time;
  }

  /** Known once there are no more rounds. */
  Ending ending() {
    return ending;
  }

  int lastWholeLine() {
    return lastWholeLine;
  }

  /** The lines of one instant. Only input from outside can start a further round in it. */
  List<Entry> nextRound() {
    List<Entry> entries = new ArrayList<>();
    double instant = time;
    long round = ahead == null ? 0 : ahead.path("round").asLong();
    while (ahead != null && time == instant && ahead.path("round").asLong() == round) {
      entries.add(entry(ahead));
      advance();
    }
    return entries;
  }

  private Header readHeader() {
    JsonNode first = lines.next().orElse(Json.MAPPER.missingNode());
    if (!first.path("format").asText().equals(Header.FORMAT)) {
      throw lines.error("is not a recording, or was cut short within its first line");
    } else if (first.path("version").asDouble() != Header.VERSION) {
      throw lines.error(
          "format version %s is unknown; this Fedevs reads version %d"
              .formatted(Json.quote(first.path("version").asText()), Header.VERSION));
    }
    try {
      return Json.MAPPER.treeToValue(first, Header.class);
    } catch (IOException e) {
      throw lines.error("the header is damaged" + Json.whereItFailed(e));
    }
  }

  private void advance() {
    Optional<JsonNode> next = lines.next();
    ahead = next.filter(line -> !line.has("end")).orElse(null);
    if (next.isEmpty()) {
      return;
    }
    JsonNode line = next.get();
    lastWholeLine = lines.number();
    if (ahead == null) {
      ending = line.get("end").asText().equals("finished") ? Ending.FINISHED : Ending.FAILED;
    }
    double stamp = line.path("time").isNumber() ? line.get("time").doubleValue() + 0.0 : Double.NaN;
    if (!Double.isFinite(stamp) || stamp < (ending == Ending.FAILED ? 0 : time)) {
      throw lines.error("needs a 'time' that is not before that of the line above");
    }
    time = stamp;
  }

  private Entry entry(JsonNode line) {
    List<Integer> imminent = new ArrayList<>();
    line.path("imminent").forEach(path -> imminent.add(atomic(path, true)));
    if (line.has("step") && !plan.parallel()) {
      int atomic = atomic(line.get("step"), true);
      return new Entry.Step(atomic, imminent.isEmpty() ? List.of(atomic) : imminent);
    }
    for (Way way : Way.values()) {
      JsonNode path = line.get(way.name().toLowerCase(Locale.ROOT));
      if (path != null) {
        return crossing(way, input(path, way), line, imminent);
      }
    }
    throw lines.error(
        "is not a line of a recording: it has none of in, out, outside, step and end");
  }

  private Entry crossing(Way way, InputNode input, JsonNode line, List<Integer> imminent) {
    int phase = line.path("phase").asInt();
    if (phase < 0 || (phase > Engine.IMMEDIATE && !plan.parallel())) {
      throw lines.error("there is no phase " + phase);
    }
    boolean anonymous = way == Way.OUTSIDE || (way == Way.IN && !line.has("from"));
    int sender = anonymous ? Engine.OUTSIDE : atomic(line.path("from"), way == Way.OUT);
    try {
      return new Entry.Crossing(way, phase, sender, input, values.read(input, line), imminent);
    } catch (IOException e) {
      throw lines.error(
          "the value does not fit %s, whose type is %s%s"
              .formatted(input, Json.describe(input.type()), Json.whereItFailed(e)));
    }
  }

  private int atomic(JsonNode path, boolean inFederate) {
    Integer number = atomics.get(path.asText());
    if (number == null || isInFederate(number) != inFederate) {
      throw lines.error(
          OTHER_MODEL + "that side has no atomic '" + Json.quote(path.asText()) + "'");
    }
    return number;
  }

  private InputNode input(JsonNode path, Way way) {
    InputNode input = inputs.get(path.asText());
    if (input == null) {
      throw lines.error(OTHER_MODEL + "this one has no input '" + Json.quote(path.asText()) + "'");
    } else if (way != Way.OUTSIDE) {
      atomic(Json.MAPPER.getNodeFactory().textNode(Nodes.owner(input).path()), way == Way.IN);
    }
    return input;
  }

  private void indexInputs(Node component) {
    Nodes.members(component, InputNode.class).forEach(input -> inputs.put(input.path(), input));
  }
}
