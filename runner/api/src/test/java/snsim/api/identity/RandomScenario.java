package snsim.api.identity;

import static snsim.api.identity.Dice.block;

import java.util.List;
import java.util.stream.Collectors;
import snsim.control.layout.CatalogBuilder;
import snsim.control.registry.Policies;
import snsim.control.registry.PolicyKind;
import snsim.experiment.TestStudies;
import snsim.kernel.random.RandomStreams;
import snsim.policy.PolicyDefinition;
import snsim.workload.catalog.Catalog;
import snsim.workload.input.BadInputException;
import snsim.workload.reader.Study;
import snsim.workload.scenario.Scenario;

/** Writes a small scenario that mixes the model's features, to run in checked mode. */
final class RandomScenario {
  private static final String JOIN_POLICIES = policies(PolicyKind.JOIN);
  private static final String ADMISSION_POLICIES = policies(PolicyKind.ADMISSION);

  private final Dice dice;
  private final int nodes;

  private RandomScenario(Dice dice) {
    this.dice = dice;
    this.nodes = dice.between(1, 9);
  }

  /** Returns the seed's first scenario that neither the reader nor its layout shows impossible. */
  static String valid(long seed) {
    Dice dice = new Dice(seed);
    for (int attempt = 1; ; attempt++) {
      String text = new RandomScenario(dice).text();
      try {
        Study study = TestStudies.POLICIES.reader().readText(text, "generated", List.of());
        if (residentPagesFit(study.points().get(0).scenario())) {
          return text;
        }
      } catch (BadInputException refused) {
        if (attempt >= 50) {
          throw refused;
        }
      }
    }
  }

  /** The reader goes by mean sizes, which a replication's own draw may exceed. */
  private static boolean residentPagesFit(Scenario scenario) {
    for (int replication = 0; replication < scenario.run().replications(); replication++) {
      Catalog catalog =
          CatalogBuilder.catalog(
              scenario, new RandomStreams(scenario.seed(), replication), TestStudies.POLICIES);
      for (int node = 0; node < scenario.machine().nodes(); node++) {
        if (catalog.layout(node).residentPages() >= scenario.machine().hardwareOf(node).frames()) {
          return false;
        }
      }
    }
    return true;
  }

  private static String policies(PolicyKind kind) {
    return Policies.builtIn().ofKind(kind).stream()
        .map(PolicyDefinition::name)
        .collect(Collectors.joining(" "));
  }

  private String text() {
    RandomWorkload workload = new RandomWorkload(dice, nodes);
    return "seed = %s\n".formatted(dice.between(1, 1000))
        + block("run", "warmup = 0.5s, duration = 4s, checked = true\n", runControl())
        + machine()
        + block(
            "costs",
            dice.rarely("lock", "500"),
            dice.rarely("store-tuple", "300"),
            dice.rarely("send-message", "0"),
            dice.rarely("schedule-operator", "2000"),
            dice.rarely("start-scan", "20000"),
            dice.rarely("end-join", "5000"))
        + block(
            "database",
            relation("small", "1 40 300"),
            relation("large", "2000 6000"),
            relation("family", "100 900"),
            "family { count = 3, max-tuples = 1500, skew = " + dice.pick("0 1") + " }\n",
            dice.rarely("family.even-sizes", "true"),
            dice.rarely("family.hottest", "1 2"))
        + block("workload", workload.classes())
        + control()
        + "shifts = [\n"
        + dice.sometimes(3, this::shifts)
        + dice.sometimes(2, workload::shifts)
        + "]\n"
        + dice.sometimes(3, () -> dice.set("run.window", "300us 2ms 7ms 20ms"));
  }

  private String runControl() {
    return dice.rarely("replications", "2")
        + dice.rarely("fairness", "true")
        + dice.maybe("warm-buffers", "true")
        + dice.sometimes(10, () -> dice.set("stop-at", "0.2s 2.0001s"))
        + dice.set("follow-up", "0s 300ms 1s 1s auto")
        + dice.sometimes(10, () -> "warmup = auto, max-duration = 12s\n")
        + dice.sometimes(10, () -> "precision = 20%, max-duration = 12s\n");
  }

  private String machine() {
    return block(
        "machine",
        "nodes = " + nodes + "\n",
        dice.set("memory", "128KiB 256KiB 1MiB 8MiB"),
        dice.rarely("extent-pages", "4 16"),
        dice.maybe("multiprogramming-level", "1 2 8"),
        dice.maybe("cpu.count", "2 4"),
        dice.maybe("cpu.discipline", "round-robin"),
        dice.set("disks.count", "1 2 4"),
        dice.set("disks.model", "average mechanical solid-state"),
        dice.maybe("disks.discipline", "elevator"),
        dice.maybe("disks.access-time", "2ms"),
        dice.rarely("disks.read-ahead", "continuous blocking"),
        dice.maybe("disks.file-order", "random"),
        dice.rarely("disks.cache-contexts", "0 1"),
        dice.rarely("disks.cache-pages", "0 8"),
        dice.rarely("disks.prefetch-pages", "1 16"),
        dice.rarely("disks.queue-depth", "1 4"),
        dice.rarely("disks.iops", "200"),
        dice.rarely("page-size", "4KiB 16KiB"),
        dice.rarely("cpu.quantum", "1ms 50ms"),
        dice.rarely("buffer.separate", "64KiB 1MiB"),
        dice.rarely("buffer.cold", "true"),
        dice.maybe("buffer.streams-take-frames", "true"),
        dice.rarely("network.flow-control", "false"),
        dice.maybe("buffer.write-behind-pages", "1 16"),
        dice.rarely("buffer.write-behind-results", "false"),
        dice.maybe("buffer.deferred-pages", "1 8 256"),
        dice.rarely("disks.missed-revolutions", "true"),
        "disks.capacity = 1GB\n",
        dice.maybe("buffer.replacement", "love-hate"),
        dice.rarely("buffer.dirty-limit", "0% 100%"),
        dice.maybe("locks.granularity", "page"),
        dice.maybe("log.write-time", "2ms"),
        dice.rarely("log.group-wait", "10ms"),
        dice.maybe("network.latency", "100us 5ms"),
        dice.rarely("network.packet-size", "1KiB 32KiB"),
        dice.rarely("network.operator-message-size", "100B 8KiB"),
        dice.rarely("network.bandwidth", "1MB/s"),
        block(
            "groups.some",
            "from = 0, to = " + dice.between(1, nodes) + "\n",
            dice.rarely("cpu.mips", "5 80"),
            dice.rarely("memory", "192KiB 2MiB")));
  }

  private String relation(String name, String sizes) {
    return block(
        name,
        dice.set("tuples", sizes),
        dice.set("tuple-size", "100B 400B"),
        "indexes = [clustered, unclustered]\n",
        dice.rarely("index-entry-size", "400B"),
        dice.rarely("resident", name.equals("family") ? "10% 30%" : "10% 100%"),
        dice.rarely("placement.nodes", "some"),
        dice.rarely("placement.degree", "1 2 cache-context square-root"),
        dice.maybe("placement.strategy", "random bubba"));
  }

  private String control() {
    return block(
        "control",
        dice.set("join-policy", JOIN_POLICIES),
        dice.maybe("memory-policy", RandomQuery.MEMORY_POLICIES),
        dice.maybe("admission-policy", ADMISSION_POLICIES),
        dice.rarely("settings.serial.limit", "2"),
        dice.rarely("settings.responsible.streams", "3"),
        dice.rarely("settings.greedy.spare", "0 0.5"),
        dice.rarely("settings.adaptive.activation", "100ms"),
        dice.rarely("settings.adaptive.history", "0.5"),
        dice.rarely("settings.hold-transaction-time.max-delay", "200ms"),
        dice.set("report-interval", "50ms 250ms"),
        dice.maybe("cpu-averaging", "0s 500ms"),
        dice.set("deadlock-interval", "20ms 200ms"));
  }

  private String shifts() {
    return block(
            "",
            dice.set("at", "0.3s 1.5s"),
            block(
                "set",
                dice.set("workload.first.arrivals.terminals", "0 3 10"),
                dice.maybe("control.join-policy", JOIN_POLICIES),
                dice.maybe("control.memory-policy", RandomQuery.MEMORY_POLICIES),
                dice.maybe("control.admission-policy", ADMISSION_POLICIES)))
        + block(
            "",
            "at = 3s\n",
            block(
                "set",
                dice.set("workload.first.arrivals.think-time", "2ms 50ms"),
                dice.maybe("machine.groups.some.cpu.speed", "25% 300%"),
                dice.maybe("machine.groups.some.disks.speed", "25% 300%")))
        + new RandomMachineShifts(dice).text();
  }
}
