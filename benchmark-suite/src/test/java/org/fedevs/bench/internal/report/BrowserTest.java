package org.fedevs.bench.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.fedevs.internal.io.Markup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lays the report out in Chromium, in a wide and a narrow frame, and measures what it shows. */
class BrowserTest {
  private static final String PAGE =
      """
      <!DOCTYPE html><meta charset="utf-8">
      <iframe width="1280" height="900" srcdoc="REPORT"></iframe>
      <iframe width="340" height="900" srcdoc="REPORT"></iframe>
      <script>
      const measure = page => {
        const boxes = css => [...page.querySelectorAll(css)].map(e => e.getBoundingClientRect());
        const bars = boxes('#case0 .bar');
        const outside = [...page.querySelectorAll('svg text')].filter(text => {
          const own = text.getBoundingClientRect(), all = text.closest('svg').getBoundingClientRect();
          return own.left < all.left - 1 || own.right > all.right + 1 || own.bottom > all.bottom + 1;
        });
        return {
          overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
          barRatio: bars[1].width / bars[0].width,
          longestBar: bars[1].width,
          errorBars: boxes('#case0 .error')
              .filter((e, i) => e.height && e.left < bars[i].right && e.right > bars[i].right).length,
          lines: boxes('polyline').filter(box => box.width > 150).length,
          labelsOutside: outside.length,
          foreign: page.querySelectorAll('img, script, link').length,
          headings: [...page.querySelectorAll('h2')].map(h => h.textContent).join('; ')
        };
      };
      onload = () => document.body.textContent = '@@' + JSON.stringify(
          [...document.querySelectorAll('iframe')].map(f => measure(f.contentDocument))) + '@@';
      </script>
      """;

  @TempDir Path folder;

  @Test
  void theReportFitsWideAndNarrowScreensAndItsBarsAreToScale() throws Exception {
    String report = Markup.escape(HtmlReport.write(ReportsTest.everything()));
    Path page = Files.writeString(folder.resolve("page.html"), PAGE.replace("REPORT", report));

    JsonNode frames = new ObjectMapper().readTree(render(page).split("@@")[1]);

    assertThat(frames).hasSize(2);
    for (JsonNode frame : frames) {
      assertThat(frame.get("overflow").asInt()).isZero();
      assertThat(frame.get("barRatio").asDouble()).isCloseTo(2.5, within(0.03));
      assertThat(frame.get("longestBar").asDouble()).isGreaterThan(80);
      assertThat(frame.get("errorBars").asInt()).isEqualTo(2);
      assertThat(frame.get("lines").asInt()).isEqualTo(3);
      assertThat(frame.get("labelsOutside").asInt()).isZero();
      assertThat(frame.get("foreign").asInt()).isZero();
      assertThat(frame.get("headings").asText()).contains("DEVS-MS", "mapping", "Scaling");
    }
  }

  private String render(Path page) throws IOException, InterruptedException {
    Optional<Path> browser =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .flatMap(bin -> Stream.of("google-chrome", "chromium").map(name -> Path.of(bin, name)))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(browser.isPresent(), "neither chromium nor google-chrome is on the PATH");
    Path dom = folder.resolve("dom.html");
    Process process =
        new ProcessBuilder(
                browser.get().toString(),
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-background-networking",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--dump-dom",
                page.toUri().toString())
            .redirectOutput(dom.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("the browser ended").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return Files.readString(dom);
  }
}
