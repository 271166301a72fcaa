package snsim.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static snsim.cli.serve.DashboardTest.has;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import snsim.api.browser.Browser;
import snsim.api.files.Json;

/**
 * Plants one fault after another in a healthy machine, mostly through the page's own controls, and
 * reads from the page where each is.
 */
@Tag("slow")
class DashboardFaultsTest {
  private static final String HEALTHY =
      """
      run { warmup = 0s, duration = 100000s, warm-buffers = true }
      machine { nodes = 8, memory = 8MiB, cpu.mips = 40, disks { count = 2, cache-pages = 0 } }
      machine.log.write-time = 3ms
      machine.groups { two { from = 2, to = 3 }, five { from = 5, to = 6 }, six { from = 6, to = 7 } }
      machine.groups.five.cpu.mips = 400
      database {
        cached { tuples = 100000, tuple-size = 100B, indexes = [unclustered] }
        large { tuples = 4000000, tuple-size = 100B, indexes = [unclustered] }
        wide { tuples = 4000, tuple-size = 400B }
        tiny { tuples = 2, placement.nodes = six }
      }
      workload.usual {
        arrivals { terminals = 40, think-time = 200ms }
        transaction { relation = cached, selects = 2, updates = 1 }
      }
      """;

  @Test
  void thePageNamesEachFaultAndItsNode(@TempDir Path folder) throws IOException {
    Browser.open("about:blank"); // Without a browser, this skips the test before a run starts.
    try (ServedRun run = ServedRun.start(HEALTHY, folder, "--pace", "10")) {
      Browser page = Browser.open(run.url());
      page.await(has("#bottleneck", "Nothing waits much"));

      page.find("#slow summary").sendKeys(Keys.ENTER);
      slow(page, 1, "CPUs", "3%");
      assertNamed(page, run, "the CPU of node 1", "cpu", 1, "cpu");

      shift(run, "machine.groups.node-1.cpu.speed=100%");
      page.find("#search").sendKeys("two memory");
      type(page, "[name='machine.groups.two.memory']", "64KiB" + Keys.ENTER);
      assertNamed(page, run, "the memory of node 2", "memory", 2, "disks");

      shift(run, "machine.groups.two.memory=8MiB", "workload.usual.transaction.relation=large");
      slow(page, 3, "disks", "10%");
      assertNamed(page, run, "of node 3", "disk", 3, "disks");

      shift(run, "machine.groups.node-3.disks.speed=100%");
      page.find("#search").sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE);
      page.find("[aria-label='Retire usual']").sendKeys(Keys.ENTER);
      page.find("#add summary").sendKeys(Keys.ENTER);
      type(
          page,
          "#add-form textarea",
          "arrivals.terminals = 10\ntransaction { relation = tiny, selects = 1, updates = 1 }");
      type(page, "#add-form [name=title]", "hot" + Keys.ENTER);
      assertNamed(page, run, "locks on node 6", "locks", 6, "lock-manager");
      page.await(has("#hot-rows tbody", "tinyrow ") + " && " + has("#charts h3", "retired"));
      page.await(has("#requests tbody", "of tiny on node 6, held by hot "));

      shift(
          run,
          "workload.hot=null",
          "workload.export={ arrivals { terminals = 4, nodes = five }, query.scan.relation = wide }",
          "machine.network.bandwidth=1MB/s");
      assertNamed(page, run, "link into node 5", "network", 5, "communication-manager");
      assertThat(page.errors()).isEmpty();
    }
  }

  /** Checks the sentence, the longest queue, the node's colour, and the way to that node. */
  private static void assertNamed(
      Browser page, ServedRun run, String words, String resource, int node, String actor) {
    page.await(has("#bottleneck strong", words));
    page.await(has("#queues tbody tr", "node " + node + actor));
    assertThat(run.get("api/status").get("bottleneck").asText()).contains(words);
    assertThat(run.get("api/nodes").get("worst").get(node).asText()).isEqualTo(resource);
    page.find("#show-bottleneck").sendKeys(Keys.ENTER);
    page.await(has("#chosen", "Node " + node) + " && " + has("#actors .worst", actor));
  }

  private static void slow(Browser page, int node, String part, String speed) {
    type(page, "#slow-form [name=node]", Integer.toString(node));
    page.find("#slow-form select").sendKeys(part);
    type(page, "#slow-form [name=speed]", speed + Keys.ENTER);
  }

  private static void type(Browser page, String selector, String text) {
    page.find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
  }

  private static void shift(ServedRun run, String... settings) {
    run.post("api/shift", new Json().put("set", List.of(settings)).toString());
  }
}
