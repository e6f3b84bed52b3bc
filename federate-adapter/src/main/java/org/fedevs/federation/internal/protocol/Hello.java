package org.fedevs.federation.internal.protocol;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.fedevs.error.Problem;
import org.fedevs.internal.hash.PathHash;
import org.fedevs.internal.value.ByteSink;
import org.fedevs.internal.value.ByteSource;

/**
 * How a federate introduces itself.
 *
 * @param name the sender
 * @param federates those that it expects, itself included
 * @param facts what must be equal in all of them, such as the seed
 */
record Hello(String name, List<String> federates, Map<String, String> facts) {
  void write(ByteSink out) {
    Frames.writeText(out, name);
    out.writeInt(federates.size());
    federates.forEach(federate -> Frames.writeText(out, federate));
    out.writeInt(facts.size());
    facts.forEach(
        (key, value) -> {
          Frames.writeText(out, key);
          Frames.writeText(out, value);
        });
  }

  static Hello read(ByteSource in) throws IOException {
    String name = Frames.readText(in);
    List<String> federates = new ArrayList<>();
    for (int left = Frames.readCount(in); left > 0; left--) {
      federates.add(Frames.readText(in));
    }
    Map<String, String> facts = new TreeMap<>();
    for (int left = Frames.readCount(in); left > 0; left--) {
      facts.put(Frames.readText(in), Frames.readText(in));
    }
    return new Hello(name, federates, facts);
  }

  /** The same number in federates that agree, which spares them reading each other's terms. */
  long fingerprint() {
    return PathHash.append(PathHash.EMPTY, federates + "\n" + new TreeMap<>(facts));
  }

  /** Whether the two belong to different models that merely share an HLA federation. */
  boolean isStrangerTo(Hello other) {
    return Collections.disjoint(federates, other.federates);
  }

  /** Why this federate cannot run with the other; empty if it can. */
  List<Problem> differences(Hello other) {
    List<Problem> problems = new ArrayList<>();
    if (!federates.equals(other.federates)) {
      problems.add(difference("the partition's federates", federates, other, other.federates));
    }
    Set<String> keys = new TreeSet<>(facts.keySet());
    keys.addAll(other.facts.keySet());
    for (String key : keys) {
      if (!Objects.equals(facts.get(key), other.facts.get(key))) {
        problems.add(
            difference(
                key,
                facts.getOrDefault(key, "not set"),
                other,
                other.facts.getOrDefault(key, "not set")));
      }
    }
    return problems;
  }

  private Problem difference(String subject, Object here, Hello other, Object there) {
    return new Problem(
        "federate " + name,
        "refuses %s, since they differ in %s: %s here, %s there"
            .formatted(other.name, subject, here, there));
  }
}
