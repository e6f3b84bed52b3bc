package org.fedevs.rti.hla;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.BindException;
import java.net.DatagramPacket;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.MulticastSocket;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.StandardProtocolFamily;
import java.nio.channels.DatagramChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.fedevs.error.BadInputException;
import org.fedevs.error.Problem;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Listens to a multicast group, and sends nothing to it. */
final class Multicast {
  private static final Logger LOG = LoggerFactory.getLogger(Multicast.class);
  private static final int LARGEST_DATAGRAM = 65_535;

  private Multicast() {}

  /** This host's IPv4 address with this text, or on the interface with this name. */
  static InetAddress localAddress(String link) {
    List<String> known = new ArrayList<>();
    try {
      for (NetworkInterface each : NetworkInterface.networkInterfaces().toList()) {
        for (InetAddress address : each.inetAddresses().toList()) {
          if (!(address instanceof Inet4Address)) {
            continue;
          } else if (link.equals(each.getName()) || link.equals(address.getHostAddress())) {
            return address;
          }
          known.add(each.getName() + " (" + address.getHostAddress() + ")");
        }
      }
    } catch (SocketException e) {
      throw new BadInputException(new Problem(link, "cannot list the network interfaces"), e);
    }
    throw new BadInputException(
        link, "this host has no such IPv4 interface; it has " + String.join(", ", known));
  }

  /** Whether this JVM makes IPv6 sockets, which it decided when it first touched the network. */
  static boolean usesIpv6() {
    try (DatagramChannel unbound = DatagramChannel.open(StandardProtocolFamily.INET6)) {
      return unbound.isOpen();
    } catch (UnsupportedOperationException | IOException e) {
      return false;
    }
  }

  /** Whether a datagram that holds all of these byte strings comes within the timeout. */
  static boolean overhear(
      InetSocketAddress group, boolean loopbackOnly, List<byte[]> parts, Duration timeout)
      throws IOException {
    List<String> wanted = parts.stream().map(part -> new String(part, ISO_8859_1)).toList();
    long deadline = System.nanoTime() + timeout.toNanos();
    try (MulticastSocket socket = open(group)) {
      join(socket, group, loopbackOnly);
      byte[] buffer = new byte[LARGEST_DATAGRAM];
      for (long left = timeout.toNanos(); left > 0; left = deadline - System.nanoTime()) {
        DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
        socket.setSoTimeout((int) TimeUnit.NANOSECONDS.toMillis(left) + 1);
        socket.receive(packet);
        String bytes = new String(buffer, 0, packet.getLength(), ISO_8859_1);
        if (wanted.stream().allMatch(bytes::contains)) {
          return true;
        }
      }
      return false;
    } catch (SocketTimeoutException e) {
      return false;
    }
  }

  /** Bound to the group, so that nothing else can reach it, where the system allows that. */
  private static MulticastSocket open(InetSocketAddress group) throws IOException {
    try {
      return new MulticastSocket(group);
    } catch (BindException e) {
      return new MulticastSocket(group.getPort());
    }
  }

  private static void join(MulticastSocket socket, InetSocketAddress group, boolean loopbackOnly)
      throws IOException {
    boolean joined = false;
    for (NetworkInterface link : NetworkInterface.networkInterfaces().toList()) {
      try {
        if (link.isUp() && (link.isLoopback() || !loopbackOnly)) {
          socket.joinGroup(group, link);
          joined = true;
        }
      } catch (SocketException e) {
        LOG.debug("cannot listen on {}", link.getName(), e);
      }
    }
    if (!joined) {
      throw new SocketException("no interface can receive " + group);
    }
  }
}
