package org.fedevs.ted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fedevs.ted.Models.compile;
import static org.fedevs.ted.Models.notes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fedevs.Simulation;
import org.fedevs.internal.plan.Traits;
import org.fedevs.internal.tree.InputNode;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.model.Atomic;
import org.fedevs.model.Coupled;
import org.fedevs.model.Input;
import org.fedevs.run.RunOptions;
import org.fedevs.source.ModelSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Events, constants and mappings: the second, third and fourth restrictions of the original TeD.
 */
class StructureTest {
  @Test
  void eventsHoldListsMapsAndTreesAndKeepThemAsTheyWereSent() {
    ModelSource source =
        compile(
            """
        root M;
        record Tree(int value, List<Tree> children) {}
        event Datagram(List<String> headers, Map<String, List<Integer>> options, Tree route, int[] bits);
        entity M { out String note; }
        architecture A of M {
          channel Datagram near, far;
          map near -> far delay 2;
          init {
            List<String> headers = new ArrayList<>(List.of("ttl"));
            List<Integer> hops = new ArrayList<>(List.of(1));
            int[] bits = {1};
            near.send(new Datagram(headers, Map.of("hops", hops), new Tree(1, List.of(new Tree(2, List.of()))), bits));
            headers.add("late"); hops.add(2); bits[0] = 0;
          }
          process read on far as d {
            note.send(d.headers + " " + d.options() + " " + d.route.children.get(0).value + " " + d.bits[0]);
          }
        }
        """);
    assertThat(notes(source)).containsExactly("2 [ttl] {hops=[1]} 2 1");
    assertThat(
            Simulation.run(source.create(Map.of()), RunOptions.defaults().withDigest(true))
                .digest())
        .isPresent();
  }

  @Test
  void subentitiesShareTheNearestAncestorsConstant() {
    assertThat(
            notes(
                compile(
                    """
        root M;
        final Set<Object> SEEN = Collections.newSetFromMap(new IdentityHashMap<>());
        entity M { const int level = 1; final int[] table = {4, 5}; out String note; }
        architecture A of M { entity Middle middle[2](level = 10 + index); map middle[*].note -> note; }
        entity Middle { const int level; out String note; }
        architecture B of Middle { entity Leaf leaf; map leaf.note -> note; }
        entity Leaf { out String note; }
        architecture C of Leaf {
          inherited int level;
          inherited int[] table;
          init { note.send(this + " " + this.level + " " + table[1] + " " + (SEEN.add(table) ? "new" : "same")); }
        }
        """)))
        .containsExactly("0 middle[0].leaf 10 5 new", "0 middle[1].leaf 11 5 same");
  }

  @Test
  void channelsMapManyToOneAndOneToManyAndThroughParentsWithoutAProcess() {
    ModelSource source =
        compile(
            """
        root M;
        entity M { out String note; }
        architecture A of M {
          entity Talker talker[2];
          entity Box box;
          channel String bus;
          map talker[*].word -> bus delay 1;
          map bus -> box.ear delay 0.5;
          map box.note -> note;
        }
        entity Talker { out String word; }
        architecture T of Talker { init { word.send("w" + index()); } }
        entity Box { in String ear; out String note; }
        architecture B of Box {
          entity Listener listener[2];
          map ear -> listener[*].ear;
          map listener[*].note -> note;
        }
        entity Listener { in String ear; out String note; }
        architecture L of Listener { process hear on ear as word { note.send(index() + word); } }
        """);
    assertThat(notes(source)).containsExactly("1.5 0w0", "1.5 0w1", "1.5 1w0", "1.5 1w1");
    assertThat(Simulation.run(source.create(Map.of())).atomics()).isEqualTo(4);
  }

  @Test
  void aProcessGetsTheActiveChannelsOfAnArray() {
    assertThat(
            notes(
                Models.entity(
                    """
        channel String line[1000];
        init { line[900].send("a"); line[7].send("b"); line[900].send("c"); line[5].send("d"); start main(); }
        process main() {
          say(active(line));
          wait on line[7] as own;
          say(own + line[5].poll());
          while (true) { wait on line as word; say(active().index() + word); }
        }
        """)))
        .containsExactly("0 [line[900], line[7], line[5]]", "0 bd", "0 900a", "0 900c");
  }

  @Test
  void aSenderPicksOneTargetAndItsOwnDelayThroughLevelsAndWires() {
    assertThat(
            notes(
                compile(
                    """
        root M;
        sealed interface Message {}
        event Hello(int to) implements Message;
        entity M { out String note; }
        architecture A of M {
          entity Talker talker;
          entity Wire wire[3];
          entity Listener listener[3];
          map talker.hello -> one of wire[*].near delay at least 1;
          for (int i = 0; i < 3; i++) map wire[i].far -> listener[i].ear;
          map listener[*].note -> note;
        }
        entity Talker { out Hello hello; }
        architecture T of Talker {
          init { hello.sendToAfter(2, 1.5, new Hello(2)); hello.sendToAfter(0, 4, new Hello(0)); }
        }
        entity Wire { in Message near; out Message far; }
        architecture W of Wire { map near -> far delay 10; }
        entity Listener { in Message ear; out String note; }
        architecture L of Listener { process hear on ear as m { note.send(this + " " + m); } }
        """)))
        .containsExactly("11.5 listener[2] Hello[to=2]", "14 listener[0] Hello[to=0]");
  }

  @Test
  @SuppressWarnings("unchecked")
  void theRootsChannelsArePortsOfTheModel() {
    Coupled model =
        compile(
                """
        root M;
        entity M { in double level[2]; }
        architecture A of M {
          state double sum;
          result weighted = sum;
          result counter count;
          result derived mean = total("weighted") / total("count");
          process add on level as value { sum += value * now() * (active().index() + 1); count.increment(); }
        }
        """)
            .create(Map.of());
    try (Simulation run = Simulation.start(model, RunOptions.defaults())) {
      run.inject(
          2, (Input<Double>) Nodes.findPort(model, "level[0]", InputNode.class).orElseThrow(), 5.0);
      run.inject(
          3, (Input<Double>) Nodes.findPort(model, "level[1]", InputNode.class).orElseThrow(), 1.0);
      run.advanceTo(4);
      assertThat(run.report().results()).containsEntry("weighted", 16.0).containsEntry("mean", 8.0);
    }
  }

  @Test
  void eachArchitectureIsOneAtomicClassWhichCanStopOnlyIfItsCodeDoes() {
    Coupled model =
        compile(
                """
        root M;
        entity M; entity Quiet; entity Last;
        architecture A of M { entity Quiet quiet[2]; entity Last last; }
        architecture Q of Quiet { process p { wait for 1; } }
        architecture L of Last { process p { wait for 1; stop(); } }
        """)
            .create(Map.of());
    List<Atomic> atomics =
        Stream.of("quiet[0]", "quiet[1]", "last")
            .map(path -> (Atomic) Nodes.find(model, path).orElseThrow())
            .toList();
    assertThat(atomics.get(0))
        .hasSameClassAs(atomics.get(1))
        .doesNotHaveSameClassAs(atomics.get(2));
    assertThat(atomics)
        .map(atomic -> Traits.of(atomic).mayStop())
        .containsExactly(false, false, true);
  }

  @Test
  void importsResolveAgainstTheirFileAndJavaBesideThemIsCompiled(@TempDir Path folder)
      throws IOException {
    Path library = Files.createDirectories(folder.resolve("my lib"));
    Files.writeString(
        library.resolve("Maths.java"), "class Maths { static int twice(int n) { return 2 * n; } }");
    Files.writeString(library.resolve("events.ted"), "import \"parts.ted\"; final int BASE = 21;");
    Files.writeString(
        library.resolve("parts.ted"),
        """
        import "events.ted";
        root Part;
        entity Part { out String note; }
        architecture P of Part { init { note.send("" + Maths.twice(BASE)); } }
        """);
    Path main =
        Files.writeString(
            folder.resolve("main.ted"),
            """
        import "my lib/parts.ted";
        import "my lib/../my lib/events.ted";
        root M;
        entity M { out String note; }
        architecture A of M { entity Part part; map part.note -> note; }
        """);
    assertThat(notes(Ted.open(main))).containsExactly("0 42");
  }
}
