package org.fedevs.internal.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Lets JVMs that open the same model within one command compile it once. It is no lasting cache:
 * the command makes a private folder, names it in a system property and removes it at its end.
 */
public final class SharedClasses {
  /** The system property that names the folder. Without it, nothing is shared. */
  public static final String FOLDER = "fedevs.sharedClasses";

  private SharedClasses() {}

  static Compilation compile(List<JavaSource> sources, List<Path> sourcePath, ClassLoader parent) {
    String folder = System.getProperty(FOLDER);
    if (folder == null) {
      return Javac.compile(sources, sourcePath, parent);
    }
    List<?> jars = parent instanceof URLClassLoader own ? List.of(own.getURLs()) : List.of();
    byte[] identity = List.of(sources, sourcePath, jars).toString().getBytes(UTF_8);
    Path file = Path.of(folder, UUID.nameUUIDFromBytes(identity).toString());
    try {
      if (Files.exists(file)) {
        return read(file, parent);
      }
      Compilation compiled = Javac.compile(sources, sourcePath, parent);
      if (compiled.errors().isEmpty()) {
        write(file, compiled);
      }
      return compiled;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(Path file, Compilation compiled) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(compiled.topLevelClasses().size());
    for (String name : compiled.topLevelClasses()) {
      out.writeUTF(name);
    }
    for (Map.Entry<String, byte[]> type : ((MemoryLoader) compiled.loader()).classes().entrySet()) {
      out.writeUTF(type.getKey());
      out.writeInt(type.getValue().length);
      out.write(type.getValue());
    }
    Path unfinished = file.resolveSibling(UUID.randomUUID().toString());
    Files.move(Files.write(unfinished, bytes.toByteArray()), file, StandardCopyOption.ATOMIC_MOVE);
  }

  private static Compilation read(Path file, ClassLoader parent) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)));
    List<String> topLevel = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      topLevel.add(in.readUTF());
    }
    Map<String, byte[]> classes = new HashMap<>();
    while (in.available() > 0) {
      classes.put(in.readUTF(), in.readNBytes(in.readInt()));
    }
    return new Compilation(List.of(), topLevel, new MemoryLoader(classes, parent));
  }
}
