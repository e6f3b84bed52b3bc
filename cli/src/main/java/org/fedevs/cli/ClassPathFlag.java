package org.fedevs.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fedevs.internal.compile.UserCode;
import picocli.CommandLine.Option;

/** Where the user's own classes are. */
final class ClassPathFlag {
  @Option(
      names = {"--class-path", "-cp"},
      paramLabel = "PATH",
      description = "Folders and jars with your classes, written as for java.")
  List<String> paths = new ArrayList<>();

  ClassLoader loader() {
    List<String> entries =
        paths.stream().flatMap(path -> Arrays.stream(path.split(File.pathSeparator, -1))).toList();
    return UserCode.loader(entries, Path.of(""), ClassPathFlag.class.getClassLoader());
  }
}
