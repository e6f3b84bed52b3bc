package org.fedevs.ted.internal.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fedevs.ted.internal.syntax.TedParser.ChannelContext;
import org.fedevs.ted.internal.syntax.TedParser.SizedContext;
import org.fedevs.ted.internal.syntax.TedParser.TypeContext;

/** A channel, or an array of channels, of an entity or an architecture. */
public record ChannelDeclaration(String name, Kind kind, TypeContext type, SizedContext phrase) {
  /** Which way a channel's events go. */
  public enum Kind {
    IN,
    OUT,
    /** Internal to an architecture. */
    CHANNEL
  }

  private static final Map<String, String> BOXES =
      Map.of(
          "int",
          "Integer",
          "long",
          "Long",
          "double",
          "Double",
          "float",
          "Float",
          "boolean",
          "Boolean",
          "char",
          "Character",
          "short",
          "Short",
          "byte",
          "Byte");

  static Map<String, ChannelDeclaration> of(List<ChannelContext> declarations) {
    Map<String, ChannelDeclaration> channels = new LinkedHashMap<>();
    for (ChannelContext declaration : declarations) {
      Kind kind = Kind.valueOf(declaration.kind.getText().toUpperCase(Locale.ROOT));
      for (SizedContext sized : declaration.sized()) {
        String name = sized.name().getText();
        channels.putIfAbsent(name, new ChannelDeclaration(name, kind, declaration.type(), sized));
      }
    }
    return channels;
  }

  /** Whether it is an array of channels. */
  public boolean isArray() {
    return phrase.expression() != null;
  }

  /** The Java class of its events. */
  public String eventClass() {
    return BOXES.getOrDefault(type.getText(), type.getText());
  }
}
