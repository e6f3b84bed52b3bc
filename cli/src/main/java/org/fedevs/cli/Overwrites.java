package org.fedevs.cli;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Keeps a slip of the hand from replacing an input, or one output with another. */
final class Overwrites {
  /** The flags that name a file to write. */
  static final Set<String> OUTPUT_FLAGS =
      Set.of("--trace", "--report", "--record", "--write-partition", "--markdown");

  private Overwrites() {}

  static void refuse(ParseResult call) {
    List<ArgSpec> arguments = call.matchedArgs();
    for (OptionSpec output : call.matchedOptionsSet()) {
      if (OUTPUT_FLAGS.contains(output.longestName())) {
        String path = output.originalStringValues().get(0);
        for (ArgSpec other : arguments) {
          if (!other.equals(output) && names(other, path)) {
            String name =
                other instanceof OptionSpec flag ? flag.longestName() : other.paramLabel();
            String cause =
                output.longestName() + " would overwrite " + path + ", which is also the " + name;
            throw new ParameterException(call.commandSpec().commandLine(), cause);
          }
        }
      }
    }
    call.subcommands().forEach(Overwrites::refuse);
  }

  private static boolean names(ArgSpec argument, String path) {
    boolean written = argument instanceof OptionSpec o && OUTPUT_FLAGS.contains(o.longestName());
    return argument.originalStringValues().stream()
        .map(value -> new File(argument.isMultiValue() ? value.replaceFirst("^\\w+=", "") : value))
        .filter(file -> file.isFile() || (written && !file.exists()))
        .anyMatch(file -> resolved(file).equals(resolved(new File(path))));
  }

  private static File resolved(File file) {
    try {
      return file.getCanonicalFile();
    } catch (IOException e) {
      return file;
    }
  }
}
