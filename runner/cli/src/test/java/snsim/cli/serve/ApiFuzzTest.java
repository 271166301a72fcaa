package snsim.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import snsim.cli.command.CommandResult;
import snsim.experiment.TestStudies;

/** Sends a paused run damaged requests. {@code -Drequests=5000} makes a long campaign of it. */
@Tag("slow")
class ApiFuzzTest {
  private static final List<String> PATHS =
      List.of("api/status", "api/nodes/0", "api/nodes/", "api/series", "metrics", "dashboard.js");

  private static final List<String> KEYS =
      List.of(
          "workload.jobs.arrivals.rate",
          "workload.jobs.arrivals.terminals",
          "workload.jobs",
          "workload.other.arrivals.rate",
          "workload.jobs.steps.0.cpu",
          "machine.cpu.speed",
          "machine.groups.new.disks.speed",
          "control.join-policy",
          "control.settings.serial.limit",
          "control",
          "machine.nodes",
          "run.stop-at",
          "shifts",
          "sweep.seed",
          "hardware");

  private static final List<String> VALUES =
      List.of(
          "0",
          "2",
          "30",
          "50%",
          "-1",
          "1e999",
          "NaN",
          "1,5",
          "5ms",
          "min-io",
          "null",
          "true",
          "",
          "[]",
          "[1, 2]",
          "{}",
          "{ a = 1 }",
          "${seed}",
          "${?nothing}",
          "\"\"",
          "µ");

  private static final List<String> SPLINTERS =
      List.of(
          "\"",
          "\\",
          "{",
          "}",
          "[",
          "]",
          ",",
          ":",
          "=",
          ".",
          "#",
          "$",
          "%",
          "-",
          " ",
          "\n",
          "\0",
          "é",
          "\\ud800",
          "null",
          "99999999999999999999",
          "[".repeat(5000));

  private final ObjectMapper json = new ObjectMapper();
  private final Random random = new Random(1995);
  private final Set<Integer> statuses = new TreeSet<>();

  @Test
  void damagedRequestsGetAnswersOrClearRefusalsAndTheRunStillReplays(@TempDir Path folder)
      throws IOException {
    try (ServedRun run = ServedRun.start(TestStudies.QUEUE, folder, "--pace", "1")) {
      run.post("api/pause", "");
      for (int i = Integer.getInteger("requests", 400); i > 0; i--) {
        sendOne(run);
      }
      assertThat(statuses).contains(200, 400, 404);

      run.post("api/pace", "{\"pace\": null}");
      run.post("api/resume", "");
      assertThat(run.awaitExit()).isZero();
      Path again = folder.resolve("again");
      CommandResult.of("run", run.out().resolve("scenario.conf"), "--out", again);
      assertThat(again.resolve("summary.json"))
          .hasSameBinaryContentAs(run.out().resolve("summary.json"));
    }
  }

  private void sendOne(ServedRun run) throws IOException {
    String setting = pick(KEYS) + "=" + pick(VALUES);
    switch (random.nextInt(7)) {
      case 0 -> get(run, damaged(pick(PATHS)));
      case 1 -> post(run, "api/pace", damaged("{\"pace\": " + pick(VALUES) + "}"));
      case 2 -> post(run, "api/shift", damaged(shift(setting)));
      case 3 -> post(run, "api/shift", shift(damaged(setting)));
      case 4 -> post(run, pick(PATHS), shift(setting));
      default -> post(run, "api/shift", shift(setting));
    }
  }

  private void get(ServedRun run, String path) throws IOException {
    String shortened = path.substring(0, Math.min(path.length(), 200));
    String encoded = URLEncoder.encode(shortened, StandardCharsets.UTF_8).replace("%2F", "/");
    HttpResponse<String> response = run.tryToGet(encoded);
    assertThat(response.statusCode()).as("GET %s", encoded).isIn(200, 400, 404);
    if (response.statusCode() == 404) {
      assertClear(encoded, response);
    }
  }

  private void post(ServedRun run, String path, String body) throws IOException {
    HttpResponse<String> response = run.tryToPost(path, body);
    statuses.add(response.statusCode());
    assertThat(response.statusCode()).as("%s: %s", body, response.body()).isIn(200, 400, 404);
    if (response.statusCode() != 200) {
      assertClear(body, response);
    }
  }

  private void assertClear(String request, HttpResponse<String> refusal) throws IOException {
    JsonNode error = json.readTree(refusal.body()).path("error");
    assertThat(error.asText()).as(request).isNotBlank().doesNotContain("Exception", "\tat ");
  }

  private String shift(String setting) throws IOException {
    return json.writeValueAsString(Map.of("set", List.of(setting)));
  }

  /** Replaces a short stretch of a text. */
  private String damaged(String text) {
    int from = random.nextInt(text.length() + 1);
    int to = Math.min(text.length(), from + random.nextInt(3));
    return text.substring(0, from) + pick(SPLINTERS) + text.substring(to);
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
