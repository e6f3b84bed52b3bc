import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.fedevs.model.Atomic;
import org.fedevs.model.Coupled;
import org.fedevs.model.Input;
import org.fedevs.model.Output;
import org.fedevs.model.Tally;
import org.fedevs.palladio.Completion;
import org.fedevs.palladio.Request;
import org.fedevs.source.Param;

/**
 * Clients behind one shared uplink, who start a Palladio model's scenarios and time the replies.
 */
public final class AccessNetwork extends Coupled {
  record Parameters(@Param(value = "20", min = 1) int clients) {}

  final Output<Request> requests = output("requests", Request.class);
  final Input<Completion> replies = input("replies", Completion.class);

  AccessNetwork(Parameters parameters) {
    List<Client> clients = add("client", parameters.clients, Client::new);
    Uplink uplink = add("uplink", new Uplink());
    Downlink downlink = add("downlink", new Downlink());
    clients.forEach(client -> couple(client.request, uplink.in));
    couple(uplink.out, requests);
    couple(replies, downlink.in);
    couple(downlink.out, addresses(clients, client -> client.reply));
  }

  /** Thinks for a second, sends a request and waits for the reply. One in ten is a checkout. */
  static final class Client extends Atomic {
    final Output<Request> request = output("request", Request.class);
    final Input<Completion> reply = input("reply", Completion.class, done -> receiveReply());

    private final Tally roundTrip = tally("roundTrip");
    private final int number;
    private String scenario = "";

    Client(int number) {
      this.number = number;
    }

    @Override
    protected void initialize() {
      think();
    }

    @Override
    protected void output() {
      request.send(new Request(scenario, number));
    }

    private void receiveReply() {
      roundTrip.add(elapsed());
      think();
    }

    private void think() {
      scenario = random().bernoulli(0.1) ? "checkout" : "browse";
      holdFor(random().exponential(1));
    }
  }

  /** Sends one request at a time, each in 5 ms. */
  static final class Uplink extends Atomic {
    private static final double SENDING = 0.005;

    final Input<Request> in = input("in", Request.class, this::accept);
    final Output<Request> out = output("out", Request.class);

    private final Queue<Request> queue = new ArrayDeque<>();

    private void accept(Request request) {
      if (queue.isEmpty()) {
        holdFor(SENDING);
      }
      queue.add(request);
    }

    @Override
    protected void output() {
      out.send(queue.element());
    }

    @Override
    protected void internal() {
      queue.remove();
      if (!queue.isEmpty()) {
        holdFor(SENDING);
      }
    }
  }

  /** Hands each reply at once to the client whose number it carries. */
  static final class Downlink extends Atomic {
    final Input<Completion> in = input("in", Completion.class, this::accept);
    final Output<Completion> out = output("out", Completion.class);

    private final Queue<Completion> arrived = new ArrayDeque<>();

    private void accept(Completion reply) {
      arrived.add(reply);
      holdFor(0);
    }

    @Override
    protected void output() {
      arrived.forEach(reply -> out.sendTo((int) reply.id(), reply));
    }

    @Override
    protected void internal() {
      arrived.clear();
    }
  }
}
