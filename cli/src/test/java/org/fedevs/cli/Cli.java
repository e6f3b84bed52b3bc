package org.fedevs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;

/** What one call of the command, made in this JVM, returned and printed. */
record Cli(int status, String out, String err) {
  /** The root of the checkout. */
  static final Path ROOT = Path.of(System.getProperty("fedevs.root", ".."));

  /** Runs the command with each argument's text. */
  static Cli run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    int status = Main.execute(new PrintWriter(out), new PrintWriter(err), words);
    return new Cli(status, out.toString(), err.toString());
  }

  /** The output of a call that must have succeeded. */
  String succeeded() {
    assertThat(status).as(err).isZero();
    return out;
  }

  /** The JSON output of a call that must have succeeded. */
  JsonNode json() {
    try {
      return new ObjectMapper().readTree(succeeded());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The message of a call that must have ended with this status, no results and no stack trace. */
  String failed(int expected) {
    assertThat(status).as(err).isEqualTo(expected);
    assertThat(out).isEmpty();
    assertThat(err).doesNotContain("\tat ");
    return err;
  }
}
