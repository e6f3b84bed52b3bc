package org.fedevs.rti.testing;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * Test hosts as Linux network namespaces, joined by a bridge that leads nowhere else. Portico
 * multicasts, so tests run it between processes only in here. Where namespaces cannot be made, the
 * test is skipped with the reason.
 *
 * <pre>{@code
 * try (Namespaces hosts = Namespaces.create(2)) {
 *   Process federate = hosts.java(1, Main.class.getName(), "join", ...).start();
 * }
 * }</pre>
 */
public final class Namespaces implements AutoCloseable {
  private static final Pattern DROPPED = Pattern.compile("packets (\\d+)");

  private final String prefix = "fedevs-" + UUID.randomUUID().toString().substring(0, 8) + "-";
  private final List<String> made = new ArrayList<>();
  private final Thread cleanUp = new Thread(this::remove);
  private final int hosts;

  private Namespaces(int hosts) {
    this.hosts = hosts;
  }

  /** Hosts numbered from 0, each with loopback and with a site-local address on {@code eth0}. */
  public static Namespaces create(int hosts) {
    Namespaces namespaces = new Namespaces(hosts);
    Runtime.getRuntime().addShutdownHook(namespaces.cleanUp);
    try {
      namespaces.build();
    } catch (IOException e) {
      namespaces.close();
      abort("network namespaces need Linux, root and iproute2: " + e.getMessage());
    }
    return namespaces;
  }

  /** A command that runs on one host. The process has the command's own id. */
  public ProcessBuilder command(int host, List<String> command) {
    List<String> line = new ArrayList<>(List.of("ip", "netns", "exec", prefix + host));
    line.addAll(command);
    return new ProcessBuilder(line);
  }

  /** A JVM on one host, with the test's class path and flags that favour a quick start. */
  public ProcessBuilder java(int host, String... mainClassAndArguments) {
    List<String> line = new ArrayList<>();
    line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    line.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
    line.add("-Djava.net.preferIPv4Stack=true");
    line.addAll(List.of("-cp", System.getProperty("java.class.path")));
    line.addAll(List.of(mainClassAndArguments));
    return command(host, line);
  }

  /** Makes every host drop this share of the packets that reach it over the bridge. */
  public void losePackets(int percent) {
    String rules =
        "add table ip loss; add chain ip loss in { type filter hook input priority 0; };"
            + " add rule ip loss in iifname eth0 numgen random mod 100 < %d counter drop";
    try {
      for (int host = 0; host < hosts; host++) {
        run(command(host, List.of("nft", rules.formatted(percent))), "");
      }
    } catch (IOException e) {
      abort("packet loss needs nftables: " + e.getMessage());
    }
  }

  /** How many packets {@link #losePackets} has dropped so far. */
  public long lostPackets() {
    long lost = 0;
    for (int host = 0; host < hosts; host++) {
      String rules = output(command(host, List.of("nft", "list", "ruleset")));
      lost += DROPPED.matcher(rules).results().mapToLong(n -> Long.parseLong(n.group(1))).sum();
    }
    return lost;
  }

  /** The processes that are running on any of the hosts. */
  public List<ProcessHandle> processes() {
    return made.stream()
        .flatMap(name -> output(new ProcessBuilder("ip", "netns", "pids", name)).lines())
        .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
        .toList();
  }

  /** Ends whatever still runs on the hosts, and removes them. */
  @Override
  public void close() {
    remove();
    Runtime.getRuntime().removeShutdownHook(cleanUp);
  }

  private void build() throws IOException {
    String hub = add("hub");
    StringBuilder wiring = new StringBuilder("link add hub up type bridge mcast_snooping 0\n");
    for (int host = 0; host < hosts; host++) {
      String name = add("" + host);
      wiring.append("link add port%d type veth peer name eth0 netns %s\n".formatted(host, name));
      wiring.append("link set port%d master hub up\n".formatted(host));
    }
    configure(hub, wiring.toString());
    for (int host = 0; host < hosts; host++) {
      configure(
          prefix + host,
          """
          link set lo up
          address add 10.77.0.%d/24 dev eth0
          link set eth0 up
          route add 224.0.0.0/4 dev eth0
          """
              .formatted(host + 1));
    }
  }

  private String add(String suffix) throws IOException {
    run(new ProcessBuilder("ip", "netns", "add", prefix + suffix), "");
    made.add(prefix + suffix);
    return prefix + suffix;
  }

  private synchronized void remove() {
    processes().forEach(ProcessHandle::destroyForcibly);
    made.forEach(name -> output(new ProcessBuilder("ip", "netns", "delete", name)));
    made.clear();
  }

  private static void configure(String namespace, String commands) throws IOException {
    run(new ProcessBuilder("ip", "-netns", namespace, "-batch", "-"), commands);
  }

  private static String output(ProcessBuilder command) {
    try {
      return run(command, "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String run(ProcessBuilder command, String input) throws IOException {
    Process process = command.redirectErrorStream(true).start();
    try (var in = process.getOutputStream()) {
      in.write(input.getBytes(StandardCharsets.UTF_8));
    }
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(String.join(" ", command.command()) + ": " + output.strip());
    }
    return output;
  }
}
