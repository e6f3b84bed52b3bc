package org.fedevs.internal.compile;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.function.Supplier;
import javax.tools.SimpleJavaFileObject;
import org.fedevs.internal.io.TextFiles;

/** Source text as javac wants it. */
final class SourceFile extends SimpleJavaFileObject {
  private final String name;
  private final String binaryName;
  private final Supplier<String> text;

  private SourceFile(String name, String binaryName, Supplier<String> text) {
    super(uri(name), Kind.SOURCE);
    this.name = name;
    this.binaryName = binaryName;
    this.text = text;
  }

  static SourceFile of(JavaSource source) {
    return new SourceFile(source.name(), "", source::text);
  }

  /** A file on the source path, read only if a class in it is needed. */
  static SourceFile of(Path file, String binaryName) {
    return new SourceFile(file.toString(), binaryName, () -> TextFiles.read(file));
  }

  String binaryName() {
    return binaryName;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return text.get();
  }

  /** As in Java's own source launcher, a public class need not be named after its file. */
  @Override
  public boolean isNameCompatible(String simpleName, Kind wanted) {
    return wanted == Kind.SOURCE && !simpleName.endsWith("-info");
  }

  private static URI uri(String name) {
    try {
      return new URI("source", "", "/" + name.replace('\\', '/'), null, null);
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(name, e);
    }
  }
}
