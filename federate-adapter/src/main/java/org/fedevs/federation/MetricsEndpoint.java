package org.fedevs.federation;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.fedevs.error.BadInputException;
import org.fedevs.error.Problem;

/**
 * Serves a registry's meters as Prometheus text at {@code /metrics}, until it is closed. Pass its
 * {@link #registry} to {@link FederationOptions#withMetrics}.
 */
public final class MetricsEndpoint implements AutoCloseable {
  private static final int THREADS = 4;
  private static final int NO_BODY = -1;

  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final HttpServer server;
  private final ExecutorService handlers =
      Executors.newFixedThreadPool(
          THREADS,
          task -> {
            Thread thread = new Thread(task, "fedevs-metrics");
            thread.setDaemon(true);
            return thread;
          });

  private MetricsEndpoint(HttpServer server) {
    this.server = server;
  }

  /** Serves on a loopback port; 0 picks a free one. */
  public static MetricsEndpoint start(int port) {
    return start(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
  }

  /**
   * Serves on an address. There is no authentication.
   *
   * @throws BadInputException if the address cannot be bound
   */
  public static MetricsEndpoint start(InetSocketAddress address) {
    try {
      MetricsEndpoint endpoint = new MetricsEndpoint(HttpServer.create(address, 0));
      endpoint.server.createContext("/", endpoint::answer);
      endpoint.server.setExecutor(endpoint.handlers);
      endpoint.server.start();
      return endpoint;
    } catch (IOException e) {
      String place = address.getHostString() + ":" + address.getPort();
      throw new BadInputException(
          new Problem(place, "cannot serve metrics here: " + e.getMessage()), e);
    }
  }

  /** The registry that is served. */
  public MeterRegistry registry() {
    return registry;
  }

  /** The address that was bound. */
  public InetSocketAddress address() {
    return server.getAddress();
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath();
      if (!"/metrics".equals(path) && !"/".equals(path)) {
        exchange.sendResponseHeaders(HttpURLConnection.HTTP_NOT_FOUND, NO_BODY);
      } else if (!exchange.getRequestMethod().equals("GET")) {
        exchange.getResponseHeaders().set("Allow", "GET");
        exchange.sendResponseHeaders(HttpURLConnection.HTTP_BAD_METHOD, NO_BODY);
      } else {
        byte[] text = registry.scrape().getBytes(StandardCharsets.UTF_8);
        exchange
            .getResponseHeaders()
            .set("Content-Type", "text/plain; version=0.0.4; charset=utf-8");
        exchange.sendResponseHeaders(
            HttpURLConnection.HTTP_OK, text.length == 0 ? NO_BODY : text.length);
        exchange.getResponseBody().write(text);
      }
    }
  }

  @Override
  public void close() {
    server.stop(0);
    handlers.shutdownNow();
    registry.close();
  }
}
