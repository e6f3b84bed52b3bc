package org.fedevs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.fedevs.internal.io.Numbers;
import org.fedevs.internal.io.Suggestions;
import org.fedevs.run.Scheduler;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The entry point. A subcommand prints results to its command line's out, and all else to err. */
@Command(
    name = "fedevs",
    description = "Runs DEVS, TeD and Palladio models, alone or as HLA federates.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    subcommands = {
      RunCommand.class,
      CheckCommand.class,
      JoinCommand.class,
      FederateCommand.class,
      GraphCommand.class,
      ConformCommand.class,
      BenchCommand.class,
      ListCommand.class,
      FomCommand.class,
      CompletionCommand.class,
      HelpCommand.class
    })
public final class Main {
  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show the stack trace of an error.")
  boolean debug;

  private Main() {}

  /** Runs the command, and exits with 0 for success, 1 for a failed run or 2 for bad input. */
  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    // What a model or an RTI prints must not end up among the results.
    System.setOut(err);
    System.setErr(err);
    PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8);
    System.exit(execute(out, new PrintWriter(err, true, UTF_8), arguments));
  }

  /** The parser of every command and flag. */
  static CommandLine commandLine() {
    CommandLine command =
        new CommandLine(new Main())
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true);
    readWith(command, Numbers::parseDouble, Double.class, double.class);
    readWith(command, Numbers::parseLong, Long.class, long.class);
    readWith(command, Numbers::parseInt, Integer.class, int.class);
    return command
        .registerConverter(Scheduler.class, text -> choice(text, Scheduler.values()))
        .registerConverter(Format.class, text -> choice(text, Format.values()));
  }

  static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine command = commandLine();
    Main main = command.getCommand();
    command
        .setOut(out)
        .setErr(err)
        .setExecutionStrategy(
            call -> {
              Overwrites.refuse(call);
              return new CommandLine.RunLast().execute(call);
            })
        .setParameterExceptionHandler((mistake, all) -> Failures.usage(mistake, err))
        .setExecutionExceptionHandler((e, at, parsed) -> Failures.report(e, main.debug, err));
    int status;
    try {
      status = command.execute(arguments);
    } catch (Error e) {
      status = Failures.report(e, main.debug, err);
    }
    if (out.checkError()) {
      err.println("error: cannot write to standard output: the pipe is closed or the disk is full");
      status = Math.max(status, Failures.RUN_FAILED);
    }
    err.flush();
    return status;
  }

  private static <T> void readWith(
      CommandLine command, Function<String, T> parser, Class<T> boxed, Class<T> primitive) {
    CommandLine.ITypeConverter<T> converter =
        text -> {
          try {
            return parser.apply(text);
          } catch (NumberFormatException e) {
            throw new TypeConversionException(e.getMessage());
          }
        };
    command.registerConverter(boxed, converter).registerConverter(primitive, converter);
  }

  private static <T> T choice(String text, T[] choices) {
    List<String> names = Arrays.stream(choices).map(Object::toString).toList();
    int index = names.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new TypeConversionException(
          "'" + text + "' is unknown" + Suggestions.hint(text, names));
    }
    return choices[index];
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"fedevs " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
