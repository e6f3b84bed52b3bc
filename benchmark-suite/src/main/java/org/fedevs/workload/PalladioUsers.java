package org.fedevs.workload;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Map;
import org.fedevs.model.Coupled;
import org.fedevs.palladio.PalladioModel;
import org.fedevs.source.ModelSource;
import org.fedevs.source.Param;

/**
 * A small Palladio model under a closed workload. A user thinks for 1.25 s, then calls a storefront
 * that queries a database; each needs 0.5 ms of one shared CPU. All times are exponential. The CPU
 * is 80 % busy with 1,000 users and overloaded from 1,250 on, when nearly all users are in its
 * queue.
 */
final class PalladioUsers extends Coupled {
  static final ModelSource SOURCE =
      ModelSource.of(
          "palladio-users",
          "A Palladio model whose users share one CPU",
          Parameters.class,
          PalladioUsers::new);

  private static final String USAGE_MODEL = "palladio-users/users.usagemodel";

  record Parameters(@Param(value = "1000", min = 1, description = "concurrent users") int users) {}

  private PalladioUsers(Parameters parameters) {
    add("shop", load(Map.of("population", Integer.toString(parameters.users), "maxRuns", "0")));
    defaultUntil(1000);
  }

  private static PalladioModel load(Map<String, String> settings) {
    URL resource = requireNonNull(PalladioUsers.class.getResource(USAGE_MODEL));
    try {
      if (resource.openConnection() instanceof JarURLConnection entry) {
        try (FileSystem jar = FileSystems.newFileSystem(Path.of(entry.getJarFileURL().toURI()))) {
          return PalladioModel.of(jar.getPath("/", entry.getEntryName()), settings);
        }
      }
      return PalladioModel.of(Path.of(resource.toURI()), settings);
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("cannot read " + resource, e);
    }
  }
}
