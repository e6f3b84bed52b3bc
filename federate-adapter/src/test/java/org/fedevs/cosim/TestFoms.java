package org.fedevs.cosim;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.fedevs.cosim.internal.fom.Fom;
import org.fedevs.cosim.internal.fom.FomFiles;

/** Object models for tests. */
public final class TestFoms {
  /** The project's root. */
  public static final Path ROOT = Path.of(System.getProperty("fedevs.root", ".."));

  private TestFoms() {}

  /** A file or folder among the published FOMs; skips the test if they are absent. */
  public static Path published(String name) {
    Path path = ROOT.resolve("../shared/data/foms").resolve(name).normalize();
    assumeTrue(Files.exists(path), "the published FOMs are not in ../shared/data/foms");
    return path;
  }

  /** A FOM with one type for each of the encodings' test vectors. */
  public static Path vectors() {
    return ROOT.resolve("federate-adapter/src/test/resources/org/fedevs/cosim/vectors.xml");
  }

  /** Merges modules named m0.xml, m1.xml and so on, given without their root element. */
  public static Fom of(String... bodies) {
    int[] number = {0};
    return FomFiles.merge(
        Arrays.stream(bodies)
            .map(body -> "<objectModel>" + body + "</objectModel>")
            .map(text -> FomFiles.parse(Path.of("m" + number[0]++ + ".xml"), text))
            .toList());
  }
}
