package org.fedevs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Holds the manual to the product. docs/contributing.md says what each kind of block promises. */
class DocsTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```$");
  private static final Pattern CALL = Pattern.compile("(?:\\w+=\\S+ )*(?:\\./|bin/)?fedevs (.*)");
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");
  private static final Pattern EXCERPT = Pattern.compile("(?:#|//) ([\\w-]+/[\\w./-]+\\.\\w+)\\n");
  private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([^)#]+)[^)]*\\)");

  @TempDir Path scratch;

  @TestFactory
  List<DynamicTest> examplesHold() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      String text = Files.readString(page);
      for (Matcher block = BLOCK.matcher(text); block.find(); ) {
        String place =
            page.getFileName() + ":" + (text.substring(0, block.start()).lines().count() + 1);
        String body = block.group(2).replace("\\\n", " ");
        Matcher excerpt = EXCERPT.matcher(block.group(2));
        if (block.group(1).equals("console")) {
          tests.add(dynamicTest(place, () -> runSession(place, body)));
        } else if (block.group(1).equals("sh")) {
          tests.add(dynamicTest(place, () -> body.lines().forEach(DocsTest::parseCall)));
        } else if (excerpt.lookingAt()) {
          String shown = block.group(2).substring(excerpt.end());
          Path file = Cli.ROOT.resolve(excerpt.group(1));
          tests.add(dynamicTest(place, () -> assertShows(place, Files.readString(file), shown)));
        }
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  @Test
  void linksLeadSomewhere() throws IOException {
    for (Path page : pages()) {
      String prose = BLOCK.matcher(Files.readString(page)).replaceAll("").replaceAll("`[^`]*`", "");
      assertThat(LINK.matcher(prose).results().map(link -> page.resolveSibling(link.group(1))))
          .as(page.toString())
          .allMatch(Files::exists);
    }
  }

  @Test
  void theManualNamesEveryCommandAndFlag() throws IOException {
    StringBuilder manual = new StringBuilder();
    for (Path page : pages()) {
      manual.append(Files.readString(page));
    }
    assertThat(names(Main.commandLine()).distinct())
        .filteredOn(
            name -> !Pattern.compile("[ `\\[]" + name + "(?![\\w-])").matcher(manual).find())
        .isEmpty();
  }

  private static Stream<String> names(CommandLine command) {
    Stream<String> flags =
        command.getCommandSpec().options().stream()
            .filter(o -> !o.hidden())
            .map(OptionSpec::longestName);
    return Stream.concat(
        Stream.concat(Stream.of(command.getCommandName()), flags),
        command.getSubcommands().values().stream()
            .filter(sub -> !sub.getCommandSpec().usageMessage().hidden())
            .flatMap(DocsTest::names));
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Cli.ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(Cli.ROOT.resolve("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
          .toList();
    }
  }

  private void runSession(String place, String session) {
    for (String step : session.split("(?m)^\\$ ", -1)) {
      String[] parts = (step + "\n").split("\n", 2);
      Matcher call = CALL.matcher(parts[0]);
      if (call.matches()) {
        Cli result = Cli.run(located(words(call.group(1))).toArray());
        boolean errorShown = parts[1].lines().anyMatch(line -> line.startsWith("error: "));
        assertThat(result.status() != 0)
            .as("%s failing: %s", place, result.err())
            .isEqualTo(errorShown);
        String printed = result.out() + result.err();
        assertShows(
            place, printed.replace(Cli.ROOT + "/", "").replace(scratch + "/", ""), parts[1]);
      }
    }
  }

  private static void parseCall(String line) {
    Matcher call = CALL.matcher(line.strip());
    if (call.matches()) {
      Main.commandLine().parseArgs(words(call.group(1)).toArray(String[]::new));
    }
  }

  /** A call's arguments, up to any comment, pipe or redirection. */
  private static List<String> words(String arguments) {
    return WORD.matcher(arguments)
        .results()
        .map(word -> word.group())
        .takeWhile(word -> !word.matches("[#|>&;].*|2>.*"))
        .map(word -> word.replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"))
        .toList();
  }

  /**
   * The manual's paths start at the checkout's root, and what it writes goes to a scratch folder.
   */
  private List<String> located(List<String> words) {
    List<String> located = new ArrayList<>();
    String previous = "";
    for (String word : words) {
      String key = word.substring(0, word.indexOf('=') + 1);
      String path = word.substring(key.length());
      if (Overwrites.OUTPUT_FLAGS.contains(previous)
          || previous.matches("--out(put)?|-o")
          || (!path.isEmpty() && Files.exists(scratch.resolve(path)))) {
        located.add(key + scratch.resolve(path));
      } else {
        boolean inCheckout =
            path.contains("/") && Files.exists(Cli.ROOT.resolve(path.split("#", -1)[0]));
        located.add(inCheckout ? key + Cli.ROOT.resolve(path) : word);
      }
      previous = word;
    }
    return located;
  }

  /** Each shown line must be in the text, whatever its spacing; "..." stands for anything. */
  private static void assertShows(String place, String text, String shown) {
    String actual = text.replaceAll("[ \\t]+", " ");
    for (String line : shown.lines().map(l -> l.strip().replaceAll("[ \\t]+", " ")).toList()) {
      String pattern =
          Stream.of(line.split("(?:(?://|#) )?\\.\\.\\.", -1))
              .map(part -> Pattern.quote(part.strip()))
              .collect(Collectors.joining(".*"));
      assertThat(actual).as(place).containsPattern(pattern);
    }
  }
}
