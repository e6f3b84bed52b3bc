package org.fedevs.internal.compile;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fedevs.error.BadInputException;
import org.fedevs.internal.io.FileErrors;

/** Loads users' own classes, and finds their lines in a stack trace. */
public final class UserCode {
  private static final Pattern NOT_THE_USERS =
      Pattern.compile("(java|javax|jdk|sun|com\\.sun|org\\.fedevs|picocli)\\..*");

  private UserCode() {}

  /**
   * A loader for class-path entries: folders, jars, or a folder and {@code *} for all jars in it.
   *
   * @throws BadInputException if an entry does not exist
   */
  public static ClassLoader loader(List<String> entries, Path base, ClassLoader parent) {
    List<URL> urls = new ArrayList<>();
    for (String entry : entries) {
      boolean wildcard = entry.endsWith("*");
      Path path = base.resolve(wildcard ? entry.substring(0, entry.length() - 1) : entry);
      if (!Files.exists(path)) {
        throw new BadInputException(path.toString(), "class path: " + FileErrors.missing(path));
      }
      File file = path.toAbsolutePath().toFile();
      File[] jars = wildcard ? file.listFiles((folder, name) -> name.endsWith(".jar")) : null;
      Arrays.stream(jars == null ? new File[] {file} : jars)
          .sorted()
          .forEach(f -> urls.add(url(f)));
    }
    return urls.isEmpty() ? parent : new URLClassLoader(urls.toArray(URL[]::new), parent);
  }

  /** The innermost frame of a failure that has a file and line in neither the JDK nor Fedevs. */
  public static Optional<StackTraceElement> frame(Throwable failure) {
    return Arrays.stream(failure.getStackTrace())
        .filter(frame -> frame.getFileName() != null && frame.getLineNumber() > 0)
        .filter(frame -> !NOT_THE_USERS.matcher(frame.getClassName()).matches())
        .findFirst();
  }

  private static URL url(File file) {
    try {
      return file.toURI().toURL();
    } catch (MalformedURLException e) {
      throw new IllegalArgumentException(file.toString(), e);
    }
  }
}
