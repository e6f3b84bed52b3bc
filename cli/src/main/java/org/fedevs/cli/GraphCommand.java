package org.fedevs.cli;

import java.nio.file.Path;
import java.util.Locale;
import org.fedevs.error.BadInputException;
import org.fedevs.internal.io.OutputFile;
import org.fedevs.report.Picture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "graph", description = "Draw a model's components, couplings and federates.")
final class GraphCommand implements Runnable {
  enum Language {
    SVG,
    DOT
  }

  @Spec CommandSpec spec;
  @Mixin TargetFlags target;
  @Mixin PartitionFlags partition;

  @Option(names = "--out", paramLabel = "FILE", description = "Write here, not to standard output.")
  @Nullable Path out;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "svg or dot (default: dot for a .dot or .gv file, else svg).")
  @Nullable Language language;

  @Option(names = "--depth", paramLabel = "N", description = "Show at most N levels (default 6).")
  @Nullable Integer depth;

  @Override
  public void run() {
    boolean dot = language == null ? endsIn("dot|gv") : language == Language.DOT;
    if (endsIn("png|jpe?g|pdf|gif")) {
      throw new BadInputException(
          "--out", "a picture is SVG or DOT; name a .svg or .dot file, and convert that");
    }
    try (Job job = target.open();
        OutputFile file = out == null ? null : OutputFile.create(out)) {
      partition.prepare(job);
      Picture picture = Picture.of(job.source.name(), job.newModel());
      picture = Flag.apply("--depth", depth, picture, Picture::withDepth);
      if (job.partition.isPresent()) {
        picture = picture.withLayout(job.newFederation().layout());
      }
      String text = dot ? picture.toDot() : picture.toSvg();
      if (file == null) {
        spec.commandLine().getOut().print(text);
      } else {
        file.append(text).commit();
      }
    }
  }

  private boolean endsIn(String extensions) {
    return out != null
        && out.toString().toLowerCase(Locale.ROOT).matches(".*\\.(" + extensions + ")");
  }
}
