package org.fedevs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.lang.ProcessBuilder.Redirect;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fedevs.chart.Series;
import org.fedevs.model.Atomic;
import org.fedevs.model.Coupled;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens a picture and two reports in Chromium, and measures what it has laid out. */
class BrowserTest {
  private static final String HOSTILE = "<img src=x onerror=alert(1)>&\"'";
  private static final String INSPECTOR =
      """
      <!DOCTYPE html>
      <body>
      <iframe src="ring.svg" width="1300" height="900"></iframe>
      <iframe src="federated.html" width="1300" height="900"></iframe>
      <iframe src="charts.html" width="1300" height="900"></iframe>
      <script>
      const apart = (a, b) =>
          a.right <= b.left + 1 || b.right <= a.left + 1 || a.bottom <= b.top + 2 || b.bottom <= a.top + 2;
      const inside = (a, b) =>
          a.left >= b.left - 1 && a.right <= b.right + 1 && a.top >= b.top - 1 && a.bottom <= b.bottom + 1;
      const box = element => element.getBoundingClientRect();
      function inspect(page) {
        const all = selector => [...page.querySelectorAll(selector)];
        const texts = all('text').filter(text => text.textContent);
        const frame = text => text.closest('.component')?.querySelector('rect') ?? text.closest('svg');
        return {
          text: page.documentElement.textContent,
          width: box(all('svg')[0]).width,
          height: box(all('svg')[0]).height,
          unreadable: texts
              .filter(a => !inside(box(a), box(frame(a))) || texts.some(b => a !== b && !apart(box(a), box(b))))
              .map(text => text.textContent),
          foreign: all('script, img, link, parsererror, [src], [href]').length,
          spans: all('.span').filter(span => box(span).height > 0).length,
          lines: all('.series path').filter(line => box(line).width > 100).length
        };
      }
      onload = () => {
        const found = [...document.querySelectorAll('iframe')].map(f => inspect(f.contentDocument));
        document.body.textContent = '@@' + encodeURIComponent(JSON.stringify(found)) + '@@';
      };
      </script>
      """;

  static final class Plotter extends Atomic {
    Plotter() {
      List<Series.Point> curve =
          IntStream.range(0, 99).mapToObj(x -> new Series.Point(x, x * x / 1e4)).toList();
      result(HOSTILE, () -> 42.5);
      chart(HOSTILE, "load", "response", () -> List.of(new Series(HOSTILE, curve)));
    }
  }

  static final class Plotted extends Coupled {
    Plotted() {
      add(HOSTILE, new Plotter());
    }
  }

  @TempDir static Path folder;
  private static JsonNode pages;

  @BeforeAll
  static void openInChromium() throws Exception {
    Optional<Path> chromium =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(directory -> Path.of(directory, "chromium"))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(chromium.isPresent(), "chromium is not installed");
    Cli.run(
            "graph",
            "tcp-ring",
            "--federates",
            4,
            "--partition",
            "blocks",
            "--out",
            folder.resolve("ring.svg"))
        .succeeded();
    Cli.run(
            "run",
            "dual-cache",
            "--federates",
            2,
            "--until",
            500,
            "--report",
            folder.resolve("federated.html"))
        .succeeded();
    Cli.run("run", Plotted.class.getName(), "--report", folder.resolve("charts.html")).succeeded();
    Path dom = folder.resolve("dom.txt");
    Process browser =
        new ProcessBuilder(
                chromium.get().toString(),
                "--headless",
                "--no-sandbox",
                "--disable-background-networking",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--allow-file-access-from-files",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                Files.writeString(folder.resolve("inspector.html"), INSPECTOR).toUri().toString())
            .redirectOutput(dom.toFile())
            .redirectError(Redirect.DISCARD)
            .start();
    try {
      assertThat(browser.waitFor(3, TimeUnit.MINUTES)).isTrue();
    } finally {
      browser.descendants().forEach(ProcessHandle::destroyForcibly);
      browser.destroyForcibly();
    }
    String found = Files.readString(dom).split("@@")[1];
    pages = new ObjectMapper().readTree(URLDecoder.decode(found, StandardCharsets.UTF_8));
  }

  @Test
  void noTextOverlapsAnotherOrLeavesItsBoxAndNothingIsLoaded() {
    assertThat(pages).hasSize(3);
    for (JsonNode page : pages) {
      assertThat(page.get("unreadable")).isEmpty();
      assertThat(page.get("foreign").asInt()).isZero();
    }
  }

  @Test
  void theRingFitsOneScreen() {
    JsonNode ring = pages.get(0);
    assertThat(ring.get("text").asText())
        .contains("router[0..9]", "node[0..69]", "× 280", "federate4", "lookahead 1");
    assertThat(ring.get("width").asDouble()).isBetween(300.0, 1400.0);
    assertThat(ring.get("height").asDouble()).isBetween(200.0, 1100.0);
  }

  @Test
  void aFederatedReportShowsResultsPictureAndEachFederatesTime() {
    JsonNode report = pages.get(1);
    assertThat(report.get("text").asText())
        .contains("meanResponse", "35 atomics", "The bottleneck is federate", "Lookaheads");
    assertThat(report.get("spans").asInt()).isGreaterThanOrEqualTo(2);
  }

  @Test
  void aReportDrawsDeclaredChartsAndKeepsNamesAsText() {
    JsonNode report = pages.get(2);
    assertThat(report.get("text").asText()).contains(HOSTILE + "42.5", "response");
    assertThat(report.get("lines").asInt()).isEqualTo(1);
  }
}
