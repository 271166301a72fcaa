package snsim.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import snsim.cli.Main;

/** The {@code run --serve} command, going on in the background on a free loopback port. */
public final class ServedRun implements AutoCloseable {
  private static final Pattern SERVING = Pattern.compile("Serving (http://\\S+:(\\d+)/)\\R");
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private final StringWriter err = new StringWriter();
  private final CompletableFuture<Integer> exit = new CompletableFuture<>();
  private final Thread thread;
  private final Path out;
  private final String url;

  private ServedRun(List<String> command, Path out) {
    this.out = out;
    thread =
        new Thread(
            () ->
                exit.complete(
                    Main.execute(
                        new PrintWriter(Writer.nullWriter()),
                        new PrintWriter(err),
                        command.toArray(String[]::new))));
    thread.start();
    await(() -> SERVING.matcher(err.toString()).find());
    url = SERVING.matcher(err.toString()).results().findFirst().orElseThrow().group(1);
    await(() -> !get("api/status").get("state").asText().equals("starting"));
  }

  /** Serves a scenario, with its results in {@code folder/out}, and waits until it runs. */
  public static ServedRun start(String hocon, Path folder, String... arguments) throws IOException {
    Path scenario = Files.writeString(folder.resolve("served.conf"), hocon);
    Path out = folder.resolve("out");
    Stream<String> command =
        Stream.of("run", scenario.toString(), "--out", out.toString(), "--serve", "0");
    return new ServedRun(Stream.concat(command, Stream.of(arguments)).toList(), out);
  }

  /** Returns the dashboard's address, which ends with a slash. */
  public String url() {
    return url;
  }

  /** Returns the port that was free. */
  public int port() {
    return URI.create(url).getPort();
  }

  /** Returns the folder of the results. */
  public Path out() {
    return out;
  }

  /** Gets a path, such as {@code api/status}, that must succeed. */
  public JsonNode get(String path) {
    return json(send(request(path)));
  }

  /** Posts JSON to a path, which must succeed. */
  public JsonNode post(String path, String json) {
    return json(tryToPost(path, json));
  }

  /** Posts to a path, whatever comes of it. */
  public HttpResponse<String> tryToPost(String path, String body) {
    return send(request(path).POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  /** Gets a path, whatever comes of it. */
  public HttpResponse<String> tryToGet(String path) {
    return send(request(path));
  }

  /** Waits until the simulated clock has passed a time. */
  public void awaitTime(double seconds) {
    await(() -> get("api/status").get("time_s").asDouble() > seconds);
  }

  /** Waits for the command to end, and returns its exit code. */
  public int awaitExit() {
    return exit.orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
  }

  /** Interrupts the run if it still goes on. */
  @Override
  public void close() {
    thread.interrupt();
    awaitExit();
  }

  private void await(BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(exit).as("the run, which said: %s", err).isNotDone();
      assertThat(deadline - System.nanoTime()).as("patience left").isPositive();
      LockSupport.parkNanos(20_000_000);
    }
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(url + path)).timeout(PATIENCE);
  }

  private static HttpResponse<String> send(HttpRequest.Builder request) {
    return CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
  }

  private static JsonNode json(HttpResponse<String> response) {
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    try {
      return new ObjectMapper().readTree(response.body());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
