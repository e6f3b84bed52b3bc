package org.fedevs.rti.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.fedevs.rti.RtiProvider;
import org.fedevs.rti.hla.HlaRti;

/** The installed Portico, for tests. Each method skips the test, saying why, if there is none. */
public final class InstalledPortico {
  private InstalledPortico() {}

  /** The folder that holds {@code lib/portico.jar}. */
  public static Path home() {
    Path home = Path.of(System.getProperty("rti.home", "/opt/portico"));
    assumeTrue(
        Files.isRegularFile(home.resolve("lib/portico.jar")),
        "Portico is not installed in " + home + "; set RTI_HOME to run this test");
    return home;
  }

  public static Path jar() {
    return home().resolve("lib/portico.jar");
  }

  /** Portico for federates that are threads of this JVM. It opens no socket. */
  public static RtiProvider inThisJvm() {
    home();
    System.setProperty("portico.connection", "jvm");
    return HlaRti.named("portico");
  }
}
