package org.fedevs.palladio.internal.xmi;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fedevs.error.BadInputException;
import org.fedevs.error.Problem;
import org.fedevs.palladio.extension.Element;
import org.jspecify.annotations.Nullable;

/** The elements of one file. Ids count within a file only, since copied files keep theirs. */
final class Document {
  private static final Pattern SEGMENT = Pattern.compile("@(\\w+)(?:\\.([0-9]{1,9}))?");

  final Workspace workspace;
  final Path file;
  final List<XmiElement> roots = new ArrayList<>();

  private final Map<String, XmiElement> byId = new HashMap<>();
  private final Map<String, XmiElement> repeated = new HashMap<>();

  Document(Workspace workspace, Path file) {
    this.workspace = workspace;
    this.file = file;
  }

  void identify(String id, XmiElement element) {
    if (byId.putIfAbsent(id, element) != null) {
      repeated.put(id, element);
    }
  }

  boolean has(String id) {
    return byId.containsKey(id);
  }

  /** The element that a reference in this file points at. */
  XmiElement resolve(XmiElement.Href href) {
    int hash = href.uri().indexOf('#');
    String location = hash < 0 ? href.uri() : href.uri().substring(0, hash);
    String fragment = hash < 0 ? "/" : href.uri().substring(hash + 1);
    Function<String, BadInputException> refusal =
        cause ->
            new BadInputException(
                Problem.at(file, href.line(), href.feature() + " refers to " + cause));
    Document target = location.isEmpty() ? this : workspace.follow(file, location, refusal);
    String id = target.has(fragment) ? fragment : Locations.decoded(fragment);
    XmiElement found = id.startsWith("/") ? target.atPosition(id) : target.byId.get(id);
    if (found == null) {
      throw refusal.apply("'" + fragment + "', which is not in " + target.file);
    }
    XmiElement twin = target.repeated.get(id);
    if (twin != null) {
      throw refusal.apply(
          "'"
              + id
              + "', which is ambiguous: "
              + target.file
              + " has that id on lines "
              + found.line
              + " and "
              + twin.line);
    }
    return found;
  }

  /**
   * Follows a path such as {@code //@interfaces__Repository.0}, which starts with a root's index.
   */
  private @Nullable XmiElement atPosition(String path) {
    String[] segments = path.substring(1).split("/", -1);
    if (!segments[0].matches("[0-9]{0,9}")) {
      return null;
    }
    XmiElement at = nth(roots, segments[0]);
    for (int i = 1; i < segments.length && at != null; i++) {
      Matcher segment = SEGMENT.matcher(segments[i]);
      at = segment.matches() ? nth(at.children(segment.group(1)), segment.group(2)) : null;
    }
    return at;
  }

  private static @Nullable XmiElement nth(
      List<? extends Element> elements, @Nullable String index) {
    int position = index == null || index.isEmpty() ? 0 : Integer.parseInt(index);
    return position < elements.size() ? (XmiElement) elements.get(position) : null;
  }
}
