package snsim.live;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import snsim.api.files.Json;
import snsim.workload.input.BadInputException;

/**
 * Talks to a served run. It uses no proxy and follows no redirect, so the token goes nowhere else.
 */
public final class LiveClient {
  private static final int CONNECT_MILLIS = 5000;
  private static final int ANSWER_MILLIS = 60_000;

  /** A shift may first have to simulate each class alone. */
  private static final int ORDER_MILLIS = 3_600_000;

  private static final int LAST_PORT = 65_535;

  private final URI base;
  private final @Nullable String token;

  /** Takes the run's address. Nothing is sent yet. */
  public LiveClient(String host, int port, @Nullable String token) {
    if (port < 1 || port > LAST_PORT) {
      throw new BadInputException("--port: expected 1 to " + LAST_PORT + ", not " + port);
    }
    try {
      this.base = new URI("http", null, host, port, "/api/", null, null);
    } catch (URISyntaxException e) {
      throw new BadInputException("--host: '" + host + "' is not a host's name or address");
    }
    this.token = token;
  }

  /** Returns the run's status. */
  public JsonNode status() {
    return exchange("status", null);
  }

  /**
   * Sends a command, such as {@code pause}, and returns the answer.
   *
   * @throws BadInputException if the run refuses it as wrong
   * @throws UncheckedIOException if no run answers, or it cannot carry the command out
   */
  public JsonNode post(String name, Json body) {
    return exchange(name, body);
  }

  private JsonNode exchange(String name, @Nullable Json body) {
    try {
      HttpURLConnection http = open(name, body);
      int status = http.getResponseCode();
      boolean done = status == HttpURLConnection.HTTP_OK;
      try (InputStream in = done ? http.getInputStream() : http.getErrorStream()) {
        if (in == null || !"application/json".equals(http.getContentType())) {
          throw new IOException("what answers there is not snsim");
        }
        JsonNode answer = new ObjectMapper().readTree(in);
        if (!done) {
          throw refusal(status, answer.path("error").asText());
        }
        return answer;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(
          "no run is served on %s (%s); start one with run --serve"
              .formatted(base.getAuthority(), e.getMessage()),
          e);
    }
  }

  private HttpURLConnection open(String name, @Nullable Json body) throws IOException {
    HttpURLConnection http =
        (HttpURLConnection) base.resolve(name).toURL().openConnection(Proxy.NO_PROXY);
    http.setConnectTimeout(CONNECT_MILLIS);
    http.setReadTimeout(body == null ? ANSWER_MILLIS : ORDER_MILLIS);
    http.setInstanceFollowRedirects(false);
    if (token != null) {
      http.setRequestProperty("Authorization", "Bearer " + token.strip());
    }
    if (body != null) {
      http.setDoOutput(true);
      http.setRequestProperty("Content-Type", "application/json");
      http.getOutputStream().write(body.toString().getBytes(StandardCharsets.UTF_8));
    }
    return http;
  }

  private static RuntimeException refusal(int status, String reason) {
    boolean wrong =
        status < HttpURLConnection.HTTP_INTERNAL_ERROR && status != HttpURLConnection.HTTP_CONFLICT;
    return wrong
        ? new BadInputException(reason)
        : new UncheckedIOException(reason, new IOException("HTTP status " + status));
  }
}
