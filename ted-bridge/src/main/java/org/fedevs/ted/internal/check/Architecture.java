package org.fedevs.ted.internal.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fedevs.ted.internal.syntax.TedParser.ArchitectureContext;
import org.fedevs.ted.internal.syntax.TedParser.EntityContext;
import org.fedevs.ted.internal.syntax.TedParser.ResultContext;

/** An architecture together with what its entity declares. */
public final class Architecture {
  /** The name of the atomic that runs the processes of an entity that also has a structure. */
  public static final String SELF = "self";

  private final Path file;
  private final EntityContext entity;
  private final ArchitectureContext body;
  private final List<Constant> constants;
  private final Map<String, ChannelDeclaration> channels;
  private final Usage usage;

  Architecture(Path file, EntityContext entity, ArchitectureContext body) {
    this.file = file;
    this.entity = entity;
    this.body = body;
    constants =
        Constant.of(Stream.concat(entity.constant().stream(), body.constant().stream()).toList());
    channels =
        ChannelDeclaration.of(
            Stream.concat(entity.channel().stream(), body.channel().stream()).toList());
    usage = new Usage(body);
  }

  /** The file that declares it. */
  public Path file() {
    return file;
  }

  /** Its own name. */
  public String name() {
    return body.own.getText();
  }

  /** The name of its entity. */
  public String entityName() {
    return body.of.getText();
  }

  /** The name of its generated class, which ties it to its entity. */
  public String className() {
    return name() + "$of$" + entityName();
  }

  /** The declaration of its entity. */
  public EntityContext entity() {
    return entity;
  }

  /** Its own declaration. */
  public ArchitectureContext body() {
    return body;
  }

  /** The entity's constants, then its own. */
  public List<Constant> constants() {
    return constants;
  }

  /** The interface channels, then the internal ones. */
  public Map<String, ChannelDeclaration> channels() {
    return channels;
  }

  /** What its code does with names. */
  public Usage usage() {
    return usage;
  }

  /** Whether it has anything for an atomic to run or report. */
  public boolean hasBehaviour() {
    return !body.process().isEmpty()
        || !body.init().isEmpty()
        || !body.state().isEmpty()
        || body.result().stream().anyMatch(result -> !isDerived(result));
  }

  /** Whether a result follows from the others. */
  public static boolean isDerived(ResultContext result) {
    return result.kind != null && result.kind.getText().equals("derived");
  }
}
