package org.fedevs.palladio.internal.xmi;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the local file that the URI of a reference means. Nothing is ever fetched. */
final class Locations {
  private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:.*");
  private static final Pattern PLATFORM =
      Pattern.compile("platform:/(?:resource|plugin)/([^/]+)/(.+)");
  private static final Pattern LIBRARY =
      Pattern.compile(
          "(?:pathmap://PCM_MODELS|.*plugin/[\\w.]+\\.pcm\\.resources/defaultModels)/(.+)");

  private Locations() {}

  /** The file name, if the URI points into Palladio's standard libraries. */
  static Optional<String> library(String uri) {
    Matcher library = LIBRARY.matcher(uri);
    return library.matches() ? Optional.of(library.group(1)) : Optional.empty();
  }

  /** The places where the file may be, best first; none if the URI is not a local one. */
  static List<Path> candidates(Path from, String uri) {
    try {
      Matcher platform = PLATFORM.matcher(uri);
      if (platform.matches()) {
        return inWorkspace(from, decoded(platform.group(1)), decoded(platform.group(2)));
      } else if (uri.startsWith("file:")) {
        String path =
            decoded(uri.substring("file:".length())).replaceFirst("^//(localhost)?/", "/");
        // A path that still starts with two slashes names another host.
        return path.startsWith("//")
            ? List.of()
            : List.of(from.resolveSibling(path.replaceFirst("^/([A-Za-z]:)", "$1")));
      } else if (SCHEME.matcher(uri).matches() || decoded(uri).startsWith("//")) {
        return List.of();
      }
      return List.of(from.resolveSibling(decoded(uri)).normalize());
    } catch (InvalidPathException e) {
      return List.of();
    }
  }

  /** Any folder above the referring file may be the workspace, or the project under a new name. */
  private static List<Path> inWorkspace(Path from, String project, String path) {
    List<Path> asWorkspace = new ArrayList<>();
    List<Path> asProject = new ArrayList<>();
    for (Path above = from.toAbsolutePath().normalize().getParent();
        above != null;
        above = above.getParent()) {
      asWorkspace.add(above.resolve(project).resolve(path));
      asProject.add(above.resolve(path));
    }
    asWorkspace.addAll(asProject);
    return asWorkspace;
  }

  static String decoded(String text) {
    try {
      return URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8).replace('\\', '/');
    } catch (IllegalArgumentException notEncoded) {
      return text;
    }
  }
}
