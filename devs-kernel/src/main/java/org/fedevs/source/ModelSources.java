package org.fedevs.source;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fedevs.error.BadInputException;
import org.fedevs.error.Problem;
import org.fedevs.internal.io.FileErrors;
import org.fedevs.internal.io.Suggestions;

/**
 * Opens targets: a {@code .java} file, whatever a {@link FrontEnd} on the class path knows, or a
 * class by its name. {@code Shop.java#Till} picks one class of a file.
 *
 * <p>An instance compiles each Java file once, so the parts that it opens share their value types.
 * It is not thread-safe; the sources that it returns are. Each failure is a {@link
 * BadInputException}.
 */
public final class ModelSources {
  private static final Pattern JAVA_FILE = Pattern.compile("(.*\\.(?i:java))(?:#([^#/]+))?");
  private static final Pattern FILE_NAME = Pattern.compile(".*([/\\\\].*|\\.[a-z]+)");

  private final ClassLoader classes;
  private final List<FrontEnd> frontEnds;
  private final Map<Path, JavaFile> compiled = new HashMap<>();

  /** Finds front ends and users' classes through a class loader. */
  public ModelSources(ClassLoader classes) {
    this.classes = classes;
    frontEnds =
        ServiceLoader.load(FrontEnd.class, classes).stream()
            .map(ServiceLoader.Provider::get)
            .toList();
  }

  /** Opens a target relative to the working folder, with the thread's context class loader. */
  public static ModelSource open(String target) {
    ClassLoader classes =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), ModelSources.class.getClassLoader());
    return new ModelSources(classes).open(target, Path.of(""));
  }

  /** Opens a whole model; a relative path resolves against {@code base}. */
  public ModelSource open(String target, Path base) {
    requireWellFormed(target);
    return inJavaFile(target, base)
        .map(ModelClass::asRoot)
        .or(() -> inFrontEnd(target, base))
        .orElseGet(() -> byClassName(target, base).asRoot());
  }

  /** Opens a part of a larger model, which may also be an atomic class. */
  public ComponentSource openComponent(String target, Path base) {
    requireWellFormed(target);
    return inJavaFile(target, base)
        .map(ComponentSource.class::cast)
        .or(() -> inFrontEnd(target, base).map(ComponentSource::of))
        .orElseGet(() -> byClassName(target, base));
  }

  /** The targets that are known by name, such as the workloads. */
  public List<String> names() {
    return frontEnds.stream().flatMap(frontEnd -> frontEnd.names().stream()).toList();
  }

  private Optional<ModelClass> inJavaFile(String target, Path base) {
    Matcher parts = JAVA_FILE.matcher(target);
    if (!parts.matches()) {
      return Optional.empty();
    }
    Path path = base.resolve(parts.group(1));
    JavaFile file =
        compiled.computeIfAbsent(
            path.toAbsolutePath().normalize(), key -> new JavaFile(path, classes));
    return Optional.of(parts.group(2) == null ? file.firstModel() : file.model(parts.group(2)));
  }

  private Optional<ModelSource> inFrontEnd(String target, Path base) {
    // A name means the same in every folder, even beside a file or folder that is named alike.
    List<FrontEnd> naming = frontEnds.stream().filter(f -> f.names().contains(target)).toList();
    for (FrontEnd frontEnd : naming.isEmpty() ? frontEnds : naming) {
      Optional<ModelSource> opened = frontEnd.open(target, base, classes);
      if (opened.isPresent()) {
        return opened;
      }
    }
    return Optional.empty();
  }

  private ModelClass byClassName(String target, Path base) {
    // A member class may be written as in source, with a dot where its binary name has a dollar.
    for (String name = target; ; name = name.replaceFirst("\\.([^.]*)\\z", "\\$$1")) {
      try {
        return new ModelClass(Class.forName(name, false, classes), null);
      } catch (ClassNotFoundException e) {
        if (!name.contains(".")) {
          throw unknown(target, base.resolve(target));
        }
      } catch (LinkageError e) {
        String cause = "cannot be loaded; check its package and the class path: " + e;
        throw new BadInputException(new Problem(target, cause), e);
      }
    }
  }

  private BadInputException unknown(String target, Path path) {
    String kinds =
        "a workload's name, a .yaml, .ted or .java file, a folder of Palladio files, or a class on"
            + " the class path";
    if (Files.exists(path)) {
      return new BadInputException(path.toString(), "is not a model; a target is " + kinds);
    } else if (FILE_NAME.matcher(target).matches()) {
      return new BadInputException(path.toString(), FileErrors.missing(path));
    }
    String hint = Suggestions.hint(target, names());
    return new BadInputException(
        "", "unknown target '" + target + "'" + (hint.endsWith("?") ? hint : "; give " + kinds));
  }

  private static void requireWellFormed(String target) {
    try {
      if (Path.of(target).toString().isBlank()) {
        throw new BadInputException("", "the target is empty");
      }
    } catch (InvalidPathException e) {
      throw new BadInputException(new Problem(target, "is not a path: " + e.getReason()), e);
    }
  }
}
