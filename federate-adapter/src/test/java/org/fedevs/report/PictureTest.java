package org.fedevs.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.fedevs.chart.Chart;
import org.fedevs.chart.Series;
import org.fedevs.chart.Series.Point;
import org.fedevs.federation.Federation;
import org.fedevs.federation.Partition;
import org.fedevs.model.Atomic;
import org.fedevs.model.Coupled;
import org.fedevs.model.Formalism;
import org.fedevs.model.Input;
import org.fedevs.model.Output;
import org.fedevs.run.RunOptions;
import org.fedevs.testing.RandomModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class PictureTest {
  static final class Relay extends Atomic {
    final Input<Integer> in = input("in", Integer.class, value -> {});
    final Output<Integer> out = output("out", Integer.class);
  }

  static final class Site extends Coupled {
    final Input<Integer> in = input("in", Integer.class);
    final Output<Integer> out = output("out", Integer.class);

    Site(int depth) {
      if (depth > 0) {
        Site inner = add("inner", new Site(depth - 1));
        couple(in, inner.in);
        couple(inner.out, out);
        return;
      }
      for (Relay relay : add("relay", 3, index -> new Relay())) {
        couple(in, relay.in);
        couple(relay.out, out).delay(0.5);
      }
    }
  }

  static final class Ring extends Coupled {
    Ring(int size, int depth) {
      List<Site> sites = add("site", size, index -> new Site(depth));
      for (int i = 0; i < size; i++) {
        couple(sites.get(i).out, sites.get((i + 1) % size).in).delay(i == 0 ? 1 : 2);
      }
    }
  }

  @Test
  void arraysAreFoldedAndDelaysSummed() throws Exception {
    assertThat(texts(Picture.of("ring", new Ring(100, 0)).toSvg()))
        .containsExactly(
            "ring",
            "300 atomics, Classic DEVS. +d is a least delay.",
            "site[0..99]",
            "Site × 100",
            "relay[0..2]",
            "Relay × 300",
            "out → in +1.5");
  }

  @Test
  void aCutShowsTheLeastDelayOfTheRoutesThatCrossFederates() throws Exception {
    Partition halves = Partition.of(Map.of("a", List.of("site[0..1]"), "b", List.of("site[2..3]")));
    Picture picture =
        Picture.of("ring", new Ring(4, 0))
            .withLayout(Federation.of(new Ring(4, 0), halves, RunOptions.defaults()).layout());
    assertThat(texts(picture.toSvg())).contains("a", "b", "out → in +1.5", "lookahead 2.5");
    assertThat(picture.toDot())
        .contains(
            "6 in a", "box2 -> box2 [label=\"out → in +1.5\\llookahead 2.5\\l\", style=dashed");
  }

  @Test
  void theModelsOwnPortsAreDrawn() throws Exception {
    assertThat(texts(Picture.of("site", new Site(0)).toSvg()))
        .containsSubsequence("relay[0..2]", "inputs", "outputs", "in", "out +0.5");
  }

  @Test
  void whatLiesBelowTheDepthIsCounted() throws Exception {
    assertThat(texts(Picture.of("deep", new Ring(2, 500)).withDepth(2).toSvg()))
        .contains("inner", "Site × 2 (6 atomics inside)")
        .hasSizeLessThan(10);
  }

  @Test
  void manyNumberedSiblingsWithAllToAllTrafficFoldToo() throws Exception {
    class Crowd extends Coupled {
      Crowd() {
        List<Relay> all =
            IntStream.range(0, 20_000).mapToObj(i -> add("r" + i, new Relay())).toList();
        var everyone = addresses(all, relay -> relay.in);
        all.forEach(relay -> couple(relay.out, everyone).delay(1));
      }
    }
    assertThat(texts(Picture.of("crowd", new Crowd()).toSvg()))
        .endsWith("r*", "Relay × 20000", "out → in +1");
  }

  @Test
  void namesStayText() throws Exception {
    String name = "<script>&amp;\"'\\N";
    Coupled model =
        new Coupled() {
          {
            add(name, new Relay());
          }
        };
    Picture picture = Picture.of(name, model);
    assertThat(texts(picture.toSvg())).filteredOn(name::equals).hasSize(2);
    assertThat(picture.toDot()).contains("label=\"<script>&amp;amp;\\\"'\\\\N\\lRelay\\l\"");
  }

  @Test
  void randomAndEmptyModelsCanBeDrawn() throws Exception {
    assertThat(texts(Picture.of("empty", new Coupled() {}).toSvg())).hasSize(2);
    for (int seed = 0; seed < Integer.getInteger("fedevs.models", 6); seed++) {
      String svg = Picture.of("random", RandomModels.of(seed, Formalism.CLASSIC)).toSvg();
      assertThat(texts(svg)).anyMatch(text -> text.startsWith("atomic"));
      assertThat(svg).doesNotContain("NaN");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0.93, 0, 1",
    "-3, 17, -5, 20",
    "0, 0, 0, 1",
    "5, 5, 4.4, 5.6",
    "1e-9, 7e-9, 1e-9, 7e-9"
  })
  void anAxisEndsOnRoundNumbers(double least, double most, double first, double last) {
    assertThat(Axis.spanning(DoubleStream.of(least, most).summaryStatistics()).ticks())
        .startsWith(first)
        .endsWith(last);
  }

  @Test
  void aLongLineKeepsItsSpikeAndAGapBreaksIt() throws Exception {
    List<Point> points =
        IntStream.rangeClosed(0, 100_000)
            .mapToObj(x -> new Point(x, x == 777 ? 1 : x == 50_000 ? Double.NaN : 0))
            .toList();
    String svg = ChartSvg.of(new Chart("t", "x", "y", List.of(new Series("<s>", points))));
    assertThat(texts(svg)).contains("<s>", "100000");
    assertThat(svg).hasSizeLessThan(40_000).contains("L93.3,36L", "256M305,256L");
  }

  private static List<String> texts(String svg) throws Exception {
    NodeList texts =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)))
            .getElementsByTagName("text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(i -> texts.item(i).getTextContent())
        .toList();
  }
}
