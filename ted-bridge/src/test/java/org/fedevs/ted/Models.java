package org.fedevs.ted;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fedevs.Simulation;
import org.fedevs.internal.io.Numbers;
import org.fedevs.internal.io.TextFiles;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.internal.tree.OutputNode;
import org.fedevs.model.Coupled;
import org.fedevs.model.Port;
import org.fedevs.run.RunOptions;
import org.fedevs.run.Scheduler;
import org.fedevs.source.ModelSource;

/**
 * Compiles and runs small models. A model tells a test what happened on its root's output {@code
 * note}.
 */
final class Models {
  private Models() {}

  static ModelSource compile(String source) {
    return Ted.compile("m.ted", source, Models.class.getClassLoader());
  }

  /** A model of one entity, whose architecture's members start on line 2. */
  static ModelSource entity(String members) {
    return compile(
        "root M; entity M { out String note; } architecture A of M {\n"
            + members
            + "\nprocedure say(Object what) { note.send(\"\" + what); } }");
  }

  /** Each note with its time, as {@code 1.5 text}. All schedulers must agree on them. */
  static List<String> notes(ModelSource source, String... settings) {
    List<String> expected = notes(source, Scheduler.GENERIC, settings);
    for (Scheduler scheduler : List.of(Scheduler.QUEUE, Scheduler.SCAN, Scheduler.SPECIALIZED)) {
      assertThat(notes(source, scheduler, settings)).as(scheduler.toString()).isEqualTo(expected);
    }
    return expected;
  }

  static Map<String, String> settings(String... settings) {
    Map<String, String> map = new LinkedHashMap<>();
    for (String setting : settings) {
      map.put(
          setting.substring(0, setting.indexOf('=')), setting.substring(setting.indexOf('=') + 1));
    }
    return map;
  }

  static Map<String, Double> results(ModelSource source, String... settings) {
    return Simulation.run(source.create(settings(settings))).results();
  }

  /** The line and column of a piece of a text, as errors give them. */
  static String placeOf(String piece, String text) {
    int offset = text.indexOf(piece);
    assertThat(offset).isNotNegative();
    return TextFiles.lineAt(text, offset) + ":" + (offset - text.lastIndexOf('\n', offset));
  }

  private static List<String> notes(ModelSource source, Scheduler scheduler, String... settings) {
    Coupled model = source.create(settings(settings));
    Port<?> note = (Port<?>) Nodes.findPort(model, "note", OutputNode.class).orElseThrow();
    List<String> notes = new ArrayList<>();
    Simulation.run(
        model,
        RunOptions.defaults()
            .withScheduler(scheduler)
            .withUntil(100)
            .withObserver(note, (time, text) -> notes.add(Numbers.format(time) + " " + text)));
    return notes;
  }
}
