package org.fedevs.bench.internal.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.fedevs.bench.internal.result.Results;
import org.fedevs.bench.internal.result.ResultsFile;
import org.fedevs.error.BadInputException;
import org.fedevs.error.Problem;
import org.fedevs.internal.io.FileErrors;
import org.fedevs.internal.io.OutputFile;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a run's files up to date while it goes on, each replaced whole, so that a run which is
 * interrupted or killed loses only its last few seconds.
 */
public final class OutputFolder implements AutoCloseable {
  private static final String RESULTS = "results.json";
  private static final long PAUSE_NANOS = Duration.ofSeconds(2).toNanos();

  private final Path folder;
  private final boolean isNew;
  private final Thread onExit = new Thread(() -> exiting = true);

  /** Forks die when the JVM is told to end, which must not go on record as their failure. */
  private volatile boolean exiting;

  private @Nullable Results unsaved;
  private long lastSaved = System.nanoTime() - PAUSE_NANOS;
  private int casesSaved;

  /**
   * Makes the folder, and touches no file until there is a result.
   *
   * @throws BadInputException if it cannot be written
   */
  public OutputFolder(Path folder) {
    this.folder = folder;
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException(folder.toString(), "is a file; name a folder");
    }
    isNew = !Files.exists(folder);
    try {
      if (isNew) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      String cause = "cannot be made: " + FileErrors.reason(folder, e);
      throw new BadInputException(new Problem(folder.toString(), cause), e);
    }
    OutputFile.create(folder.resolve(RESULTS)).close();
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  /** Takes the results so far, and writes them unless it has just done so. */
  public void offer(Results results) {
    if (!results.cases().isEmpty()) {
      unsaved = results;
      if (results.cases().size() > casesSaved || System.nanoTime() - lastSaved > PAUSE_NANOS) {
        save();
      }
    }
  }

  private void save() {
    Results results = unsaved;
    unsaved = null;
    if (results != null && !exiting) {
      OutputFile.write(folder.resolve(RESULTS), ResultsFile.write(results));
      OutputFile.write(folder.resolve("results.csv"), CsvReport.write(results));
      OutputFile.write(folder.resolve("summary.md"), Summary.markdown(results));
      OutputFile.write(folder.resolve("report.html"), HtmlReport.write(results));
      OutputFile.write(folder.resolve("chart.svg"), Overview.write(results));
      lastSaved = System.nanoTime();
      casesSaved = results.cases().size();
    }
  }

  /** Writes what is still unsaved. A new folder that got nothing is removed. */
  @Override
  public void close() {
    if (!exiting) {
      Runtime.getRuntime().removeShutdownHook(onExit);
    }
    save();
    if (isNew && casesSaved == 0) {
      folder.toFile().delete();
    }
  }
}
