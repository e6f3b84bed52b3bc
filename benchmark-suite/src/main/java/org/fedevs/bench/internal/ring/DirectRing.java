package org.fedevs.bench.internal.ring;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fedevs.bench.internal.ring.Events.Packet;
import org.fedevs.model.Atomic;
import org.fedevs.model.Coupled;
import org.fedevs.model.Input;
import org.fedevs.model.Output;

/** The ring, its nodes and their ports. */
public final class DirectRing extends Coupled {
  /** Takes settings that the {@code tcp-ring} workload accepts. */
  public DirectRing(Map<String, String> settings) {
    Sizes sizes = Sizes.of(settings);
    int count = sizes.routers();
    List<Router> routers = add("router", count, position -> new Router(sizes, position));
    List<Node> nodes = add("node", count * sizes.nodes(), number -> new Node(sizes, number));
    for (int r = 0; r < count; r++) {
      Router router = routers.get(r);
      link(router.clockwise, routers.get((r + 1) % count).packets);
      link(router.back, routers.get((r + count - 1) % count).packets);
      for (int n = 0; n < sizes.nodes(); n++) {
        Node node = nodes.get(r * sizes.nodes() + n);
        link(router.down.get(n), node.down);
        link(node.up, router.packets);
      }
    }
    defaultUntil(1000);
  }

  private void link(Output<Packet> from, Input<Packet> to) {
    couple(from, to).delayAtLeast(Sizes.LEAST_DELAY);
  }

  private static final class Router extends Atomic {
    final Input<Packet> packets = input("packets", Packet.class, this::forward);
    final Output<Packet> clockwise = output("clockwise", Packet.class);
    final Output<Packet> back = output("back", Packet.class);
    final List<Output<Packet>> down = new ArrayList<>();
    private final ArrayDeque<Packet> held = new ArrayDeque<>(2);
    private final Sizes sizes;
    private final int position;

    Router(Sizes sizes, int position) {
      this.sizes = sizes;
      this.position = position;
      for (int n = 0; n < sizes.nodes(); n++) {
        down.add(output("down[" + n + "]", Packet.class));
      }
    }

    private void forward(Packet packet) {
      held.add(packet);
      holdFor(0);
    }

    @Override
    protected void output() {
      for (Packet packet = held.poll(); packet != null; packet = held.poll()) {
        int node = packet.target() / sizes.ports();
        int ahead = Math.floorMod(node / sizes.nodes() - position, sizes.routers());
        Output<Packet> link =
            ahead == 0
                ? down.get(node % sizes.nodes())
                : 2 * ahead <= sizes.routers() ? clockwise : back;
        double delay = sizes.cross(random());
        if (delay >= 0) {
          link.sendAfter(delay, packet);
        }
      }
    }
  }

  private static final class Node extends Coupled {
    final Input<Packet> down = input("down", Packet.class);
    final Output<Packet> up = output("up", Packet.class);

    Node(Sizes sizes, int number) {
      Distributor distributor = add("self", new Distributor(sizes.ports()));
      List<Stack> ports = add("port", sizes.ports(), port -> new Stack(sizes, number, port));
      couple(down, distributor.down);
      for (int p = 0; p < ports.size(); p++) {
        couple(distributor.toPort.get(p), ports.get(p).down);
        couple(ports.get(p).up, up);
      }
    }
  }

  private static final class Distributor extends Atomic {
    final Input<Packet> down = input("down", Packet.class, this::take);
    final List<Output<Packet>> toPort = new ArrayList<>();
    private final ArrayDeque<Packet> held = new ArrayDeque<>(2);

    Distributor(int ports) {
      for (int p = 0; p < ports; p++) {
        toPort.add(output("toPort[" + p + "]", Packet.class));
      }
    }

    private void take(Packet packet) {
      held.add(packet);
      holdFor(0);
    }

    @Override
    protected void output() {
      for (Packet packet = held.poll(); packet != null; packet = held.poll()) {
        toPort.get(packet.target() % toPort.size()).send(packet);
      }
    }
  }

  private static final class Stack extends Coupled {
    final Input<Packet> down = input("down", Packet.class);
    final Output<Packet> up = output("up", Packet.class);

    Stack(Sizes sizes, int node, int port) {
      Application application = add("application", new Application(sizes, node));
      Agent agent = add("agent", new Agent(sizes, node * sizes.ports() + port));
      couple(application.connect, agent.connect);
      couple(application.data, agent.data);
      couple(application.close, agent.close);
      couple(agent.answers, application.answers);
      couple(agent.deliveries, application.deliveries);
      couple(down, agent.down);
      couple(agent.up, up);
    }
  }
}
