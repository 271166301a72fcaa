package snsim.live.http;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import snsim.api.files.Json;

/**
 * Checks each request with the guard, passes it to its route, and turns the reply or refusal into
 * an HTTP response.
 */
record RequestHandler(RequestGuard guard, HttpRoutes routes) implements HttpHandler {
  private static final int MOST_BODY_BYTES = 64 * 1024;
  private static final int OK = 200;
  private static final int NO_BODY = -1;

  private static final Map<String, String> HEADERS =
      Map.of(
          "Cache-Control",
          "no-store",
          "X-Content-Type-Options",
          "nosniff",
          "Content-Security-Policy",
          "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; frame-ancestors 'none'");

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      try {
        send(exchange, OK, reply(exchange));
      } catch (CompletionException e) {
        refuse(exchange, Objects.requireNonNullElse(e.getCause(), e));
      } catch (RuntimeException e) {
        refuse(exchange, e);
      }
    }
  }

  private Reply reply(HttpExchange exchange) throws IOException {
    guard.checkHostAndOrigin(header(exchange, "Host").orElse(""), header(exchange, "Origin"));
    String path = exchange.getRequestURI().getPath();
    boolean get = exchange.getRequestMethod().equals("GET");
    Optional<Reply> asset = get ? routes.asset(path) : Optional.empty();
    if (asset.isPresent()) {
      return asset.get();
    }
    guard.checkToken(header(exchange, "Authorization"));
    if (get) {
      return routes.get(path);
    }
    if (!exchange.getRequestMethod().equals("POST")) {
      throw new RefusedRequest(RefusedRequest.WRONG_METHOD, "only GET and POST are served");
    }
    byte[] body = exchange.getRequestBody().readNBytes(MOST_BODY_BYTES + 1);
    if (body.length > MOST_BODY_BYTES) {
      throw new RefusedRequest(
          RefusedRequest.TOO_LARGE, "a request may hold at most " + MOST_BODY_BYTES + " bytes");
    }
    return routes.post(path, body).toCompletableFuture().join();
  }

  /** Joins the values of a header that is given twice, so that the guard accepts neither. */
  private static Optional<String> header(HttpExchange exchange, String name) {
    return Optional.ofNullable(exchange.getRequestHeaders().get(name))
        .map(values -> String.join(",", values));
  }

  private static void refuse(HttpExchange exchange, Throwable cause) throws IOException {
    int status = cause instanceof RefusedRequest refusal ? refusal.status() : RefusedRequest.FAILED;
    String reason = Objects.requireNonNullElse(cause.getMessage(), cause.toString());
    send(exchange, status, Reply.of(new Json().put("error", reason)));
  }

  private static void send(HttpExchange exchange, int status, Reply reply) throws IOException {
    Headers headers = exchange.getResponseHeaders();
    HEADERS.forEach(headers::set);
    headers.set("Content-Type", reply.contentType());
    if (exchange.getRequestMethod().equals("HEAD")) {
      exchange.sendResponseHeaders(status, NO_BODY);
    } else {
      exchange.sendResponseHeaders(status, reply.body().length);
      exchange.getResponseBody().write(reply.body());
    }
  }
}
