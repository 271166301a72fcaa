package snsim.live.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snsim.api.files.Json;

/** Sends hand-written requests to a server of its own, on loopback. */
class ServerTest {
  private static final String TOKEN = "0123456789abcdef";
  private static final String BEARER = "Authorization: Bearer " + TOKEN;
  private static final AtomicInteger POSTS = new AtomicInteger();

  private static Server server;

  @BeforeAll
  static void start() {
    Reply empty = Reply.of(new Json());
    server =
        new Server(
            ListenSettings.parse("0", TOKEN),
            new HttpRoutes() {
              @Override
              public Optional<Reply> asset(String path) {
                return Optional.of(empty).filter(reply -> path.equals("/"));
              }

              @Override
              public Reply get(String path) {
                return empty;
              }

              @Override
              public CompletionStage<Reply> post(String path, byte[] body) {
                POSTS.incrementAndGet();
                return CompletableFuture.completedFuture(empty);
              }
            });
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @ParameterizedTest
  @CsvSource({
    "localhost:9000, http://localhost:9000, 200",
    "127.0.0.1, '', 200",
    "other.example, '', 403",
    "other.example, http://other.example, 403",
    "localhost.other.example, '', 403",
    "localhost:9000, http://other.example, 403",
    "localhost:9000, http://localhost:9001, 403",
    "localhost:9000, null, 403"
  })
  void onlyTheServersOwnHostAndOriginAreServed(String host, String origin, int status)
      throws IOException {
    int before = POSTS.get();
    String headers = "Host: " + host + (origin.isEmpty() ? "" : "\r\nOrigin: " + origin);
    assertThat(send("", "POST /api/stop HTTP/1.1", headers, BEARER, "Content-Length: 0"))
        .isEqualTo(status);
    assertThat(POSTS.get() - before).isEqualTo(status == 200 ? 1 : 0);
  }

  @Test
  void allButThePagesFilesNeedTheToken() throws IOException {
    assertThat(send("", "GET / HTTP/1.1", "Host: localhost")).isEqualTo(200);
    assertThat(send("", "GET /metrics HTTP/1.1", "Host: localhost")).isEqualTo(401);
    assertThat(send("", "GET /metrics HTTP/1.1", "Host: localhost", BEARER + "0")).isEqualTo(401);
    assertThat(send("", "GET /metrics HTTP/1.1", "Host: localhost", BEARER)).isEqualTo(200);
  }

  @Test
  void anOversizedBodyIsRefusedWhetherOrNotItsLengthIsDeclared() throws IOException {
    String post = "POST /api/shift HTTP/1.1\r\nHost: localhost";
    String body = "x".repeat(0x10001);
    assertThat(send(body, post, BEARER, "Content-Length: " + body.length())).isEqualTo(413);
    assertThat(
            send("10001\r\n" + body + "\r\n0\r\n\r\n", post, BEARER, "Transfer-Encoding: chunked"))
        .isEqualTo(413);
  }

  @Test
  void anAddressOtherThanLoopbackNeedsALongToken() {
    assertThat(ListenSettings.parse("8080", null).host()).isEqualTo("127.0.0.1");
    assertThatThrownBy(() -> ListenSettings.parse("0.0.0.0:8080", null))
        .hasMessageContaining("set SNSIM_TOKEN");
    assertThatThrownBy(() -> ListenSettings.parse("0.0.0.0:8080", "short"))
        .hasMessageContaining("at least 16");
    assertThat(ListenSettings.parse("0.0.0.0:8080", TOKEN).port()).isEqualTo(8080);
  }

  private static int send(String body, String... head) throws IOException {
    try (Socket socket = new Socket(ListenSettings.LOOPBACK, server.port())) {
      socket
          .getOutputStream()
          .write((String.join("\r\n", head) + "\r\n\r\n" + body).getBytes(StandardCharsets.UTF_8));
      String status =
          new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8))
              .readLine();
      return Integer.parseInt(status.split(" ")[1]);
    }
  }
}
