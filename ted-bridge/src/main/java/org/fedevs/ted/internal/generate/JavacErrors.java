package org.fedevs.ted.internal.generate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fedevs.error.BadInputException;
import org.fedevs.error.Problem;
import org.fedevs.internal.compile.CompileError;
import org.fedevs.ted.internal.runtime.Origins;

/** Restates javac's errors in the places and words of TeD. */
final class JavacErrors {
  private static final Pattern SYMBOL = Pattern.compile("symbol:\\s+(\\w+) (.*)");
  private static final Pattern FINAL = Pattern.compile("final variable (\\S+)");

  private JavacErrors() {}

  static BadInputException translate(
      List<CompileError> errors, JavaText text, String generatedName) {
    Map<String, Problem> byPlace = new LinkedHashMap<>();
    List<CompileError> real =
        errors.stream().filter(error -> !isEcho(error, errors, text)).toList();
    for (CompileError error : real) {
      Problem problem = error.problem();
      if (error.source().equals(generatedName)) {
        JavaText.Mark mark = text.markAt(error.offset());
        problem = mark.place().problem(mark.cause() == null ? cause(error) : mark.cause());
      }
      byPlace.putIfAbsent(problem.place(), problem);
    }
    return new BadInputException(List.copyOf(byPlace.values()));
  }

  /** A mapping's type check also fails if a type is unknown, which its declaration reports. */
  private static boolean isEcho(CompileError error, List<CompileError> all, JavaText text) {
    return all.size() > 1
        && error.code().contains("cant.resolve")
        && text.markAt(error.offset()).cause() != null;
  }

  private static String cause(CompileError error) {
    String raw = error.message();
    String message = Origins.clean(raw).replaceAll("\\bjava\\.(lang|util)\\.(?=[A-Z])", "");
    Matcher symbol = SYMBOL.matcher(message);
    Matcher assigned = FINAL.matcher(message);
    if (raw.contains("$on(") || raw.contains("$witness(")) {
      return "a process can wait only on an input, an internal channel, or an array of them";
    } else if (error.code().contains("cant.assign.val.to") && assigned.find()) {
      return "'" + assigned.group(1) + "' is constant, and cannot be assigned";
    } else if (error.code().contains("override") && message.contains(" in Entity")) {
      return message.substring(0, message.indexOf(" in ")) + " is built in; choose another name";
    } else if (error.code().contains("cant.resolve") && symbol.find()) {
      return unknown(symbol.group(1), symbol.group(2).strip(), message, raw);
    }
    return message
        .strip()
        .lines()
        .map(line -> line.strip().replaceAll(" +", " "))
        .collect(Collectors.joining("; "))
        .replace(";;", ";")
        .replaceAll("\\$(for|answer|require|layout\\.\\w+)\\b", "this statement");
  }

  private static String unknown(String kind, String name, String message, String raw) {
    if (name.startsWith("send") && message.contains("In<")) {
      return "this channel is an input, so nothing can be sent on it";
    }
    String owner =
        message.replaceFirst("(?s).*location: variable \\S+ of type (.*)|.*", "$1").strip();
    String cause =
        "cannot find " + (kind.equals("class") ? "the type" : "the " + kind) + " '" + name + "'";
    if (raw.contains("$Constants")) {
      return cause
          + "; constants, mappings and derived results see only constants and top-level declarations";
    }
    return owner.isEmpty() ? cause : cause + " in " + owner;
  }
}
