package org.fedevs.cli;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.fedevs.error.BadInputException;
import org.fedevs.federation.MetricsEndpoint;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Serves the meters of the federates in this process for as long as the command runs. */
final class MetricsFlags implements RunHook {
  private static final int LAST_PORT = 65_535;

  @Spec(Spec.Target.MIXEE)
  CommandSpec spec;

  @Option(
      names = "--metrics-port",
      paramLabel = "PORT",
      description = "Serve Prometheus metrics on this port; 0 picks one.")
  @Nullable Integer port;

  @Option(
      names = "--metrics-host",
      paramLabel = "ADDRESS",
      description = "Serve them on this address, not on loopback.")
  @Nullable String host;

  /** The rows of a sweep share one. */
  private @Nullable MetricsEndpoint endpoint;

  @Override
  public void prepare(Job job) {
    if (port == null) {
      if (host != null) {
        throw new BadInputException("--metrics-host", "needs --metrics-port");
      }
      return;
    }
    if (endpoint == null) {
      endpoint = MetricsEndpoint.start(address(port));
      job.onClose(endpoint::close);
      spec.commandLine().getErr().println("metrics at " + url(endpoint.address()));
      spec.commandLine().getErr().flush();
    }
    job.federate();
    job.federationOptions = job.federationOptions.withMetrics(endpoint.registry());
  }

  private InetSocketAddress address(int number) {
    if (number < 0 || number > LAST_PORT) {
      throw new BadInputException("--metrics-port", "must be from 0 to 65535, but is " + number);
    }
    InetSocketAddress address =
        host == null
            ? new InetSocketAddress(InetAddress.getLoopbackAddress(), number)
            : new InetSocketAddress(host, number);
    if (address.isUnresolved()) {
      throw new BadInputException("--metrics-host", "'" + host + "' is no known host or address");
    }
    return address;
  }

  private static String url(InetSocketAddress address) {
    String host = address.getAddress().getHostAddress();
    return "http://%s:%s/metrics"
        .formatted(host.contains(":") ? "[" + host + "]" : host, address.getPort());
  }
}
