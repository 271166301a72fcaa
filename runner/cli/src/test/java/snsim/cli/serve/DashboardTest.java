package snsim.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import snsim.api.browser.Browser;

@Tag("slow")
class DashboardTest {
  private static final String NAME = "<img src=x>";
  private static final String SCENARIO =
      """
      name = "%1$s"
      run { warmup = 0s, duration = 100000s }
      machine.nodes = 10
      database.R { tuples = 200 }
      workload.jobs { arrivals.rate = 20, steps = [{ cpu = 1ms }] }
      workload."z%1$s" {
        arrivals { terminals = 1, think-time = 2s }
        query.join { inner.scan.relation = R, outer.scan.relation = R, degree = 2 }
      }
      """
          .formatted(NAME);
  private static final String RATE = "input[name='workload.jobs.arrivals.rate']";

  /** The latest value of the second chart, which is the throughput of {@code jobs}. */
  private static final String THROUGHPUT =
      "parseFloat(document.querySelectorAll('#charts figure strong')[1]?.textContent)";

  @TempDir Path folder;

  @Test
  void aShiftFromTheKeyboardMovesTheChartAndTheReportOutlivesTheServer() throws IOException {
    Browser.open("about:blank"); // Without a browser, this skips the test before a run starts.
    try (ServedRun run = ServedRun.start(SCENARIO, folder, "--pace", "10")) {
      Browser browser = Browser.open(run.url());
      browser.await(THROUGHPUT + " > 0 && " + has("#decisions", "opt-io-djp"));
      assertThat(browser.texts("h1")).containsExactly(NAME);
      assertThat(browser.texts("#charts h3 span")).contains("z" + NAME);
      assertThat(browser.texts("img, .shift-mark")).isEmpty();
      assertThat(browser.texts("#partitions tbody tr")).hasSize(1);

      browser.find(RATE).sendKeys(Keys.chord(Keys.CONTROL, "a"), "600", Keys.ENTER);
      browser.await(THROUGHPUT + " > 400 && document.querySelector('.shift-mark')");
      assertThat(browser.texts("#shifts li")).singleElement().asString().contains("rate = 600");
      assertThat(browser.requests())
          .isNotEmpty()
          .allMatch(address -> address.startsWith(run.url()));
      assertThat(browser.errors()).isEmpty();

      browser.find(RATE).sendKeys("x", Keys.ENTER);
      browser.await(has("label:has([aria-invalid=true]) + .refusal", "expected a number"));

      rampAmongManyShifts(browser, run);
      chooseNodes(browser);
      steer(browser, run);
      browser.await("!document.getElementById('report').hidden");
      assertThat(run.awaitExit()).isZero();
      browser.follow("#report");
      browser.await(has("#over-time", "rate = 600"));
    }
  }

  private static void rampAmongManyShifts(Browser browser, ServedRun run) {
    for (int rate = 30; rate < 42; rate++) {
      run.post("api/shift", "{\"set\": [\"workload.jobs.arrivals.rate=" + rate + "\"]}");
    }
    browser.find("#shift-form [name=over]").sendKeys("5");
    browser.find(RATE).sendKeys(Keys.chord(Keys.CONTROL, "a"), "50", Keys.ENTER);
    browser.await(has("#shifts li", "over 5s") + " && document.querySelector('svg .ramp')");
    List<Double> edges =
        browser
            .strings(
                "[...document.querySelector('svg').querySelectorAll('.shift-label')]"
                    + ".map(label => label.getBBox()).flatMap(box => [box.x, box.x + box.width])")
            .stream()
            .map(Double::valueOf)
            .toList();
    assertThat(edges).as("the labels' edges, which overlap nowhere").isNotEmpty().isSorted();
  }

  private static void chooseNodes(Browser browser) {
    browser.find("#grid").sendKeys(Keys.HOME, Keys.ARROW_RIGHT, Keys.ARROW_DOWN);
    browser.await(has("#chosen", "Node 9") + " && " + has("#actors", "buffer-manager"));
    browser.find("#control-node").sendKeys(Keys.ENTER);
    browser.await(has("#actors", "deadlock-detector"));
  }

  private static void steer(Browser browser, ServedRun run) {
    browser.find("#pace").sendKeys(Keys.chord(Keys.CONTROL, "a"), "2", Keys.ENTER);
    browser.find("#pause").sendKeys(Keys.SPACE);
    browser.await(has("#state", "paused"));
    assertThat(run.get("api/status").get("pace").asDouble()).isEqualTo(2);
    browser.find("#pause").sendKeys(Keys.SPACE);
    browser.await(has("#state", "running"));
    browser.find("#stop").sendKeys(Keys.ENTER);
  }

  static String has(String selector, String text) {
    return "document.querySelector('%s')?.textContent.includes('%s')".formatted(selector, text);
  }
}
