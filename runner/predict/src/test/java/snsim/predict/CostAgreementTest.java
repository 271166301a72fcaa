package snsim.predict;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.control.registry.Policies;
import snsim.kernel.random.RandomStreams;
import snsim.node.meter.Counter;
import snsim.node.query.profile.OperatorProfile;
import snsim.predict.demand.LoadConditions;
import snsim.predict.demand.Platform;
import snsim.predict.demand.ServiceDemand;
import snsim.workload.catalog.Catalog;
import snsim.workload.catalog.DataPlacer;
import snsim.workload.cost.CostModel;
import snsim.workload.cost.OperatorWork;
import snsim.workload.cost.TupleStream;
import snsim.workload.cost.Work;
import snsim.workload.plan.QueryPlan;
import snsim.workload.planner.Planner;
import snsim.workload.reader.Scenarios;
import snsim.workload.scenario.Costs;
import snsim.workload.scenario.Scenario;
import snsim.workload.setting.KeyDeclaration;

/** The operators count their work and the cost model works it out, so each checks the other. */
@Tag("slow")
class CostAgreementTest {
  /**
   * No cost is zero. A and B fill 100 and 200 pages on a node, which has 31 to work in. C is so
   * large that the buffer holds next to nothing of it.
   */
  private static final String MACHINE =
      """
      run { warmup = 0s, duration = 500s, checked = true }
      machine { nodes = 4, memory = 256KiB, disks { count = 2, cache-pages = 8 } }
      control { join-policy = data-nodes, report-interval = 1000s, deadlock-interval = 1000s }
      costs {
        start-scan = 7000, end-scan = 3000, start-join = 11000, end-join = 4000
        schedule-operator = 9000, lock = 300, apply-predicate = 70, store-tuple = 130
      }
      database {
        A.tuples = 8000
        B.tuples = 16000
        C { tuples = 2000000, indexes = [clustered, unclustered] }
      }
      workload.q.arrivals { terminals = 1, think-time = 0s }
      """;

  private static final String AB = "inner.scan.relation = A, outer.scan.relation = B";
  private static final String AMPLE = "\nmachine.memory = 4MiB";
  private static final String LOOK_UP =
      "join { algorithm = nested-loop, outer.scan { relation = A, selectivity = 5% }, inner.scan.relation = C, ";

  /** Uses every key of the cost table. */
  private static final String EVERYTHING =
      query(
          "pipelines = asynchronous, sort.input.aggregate { groups = 2000, early = false, input.join { algorithm = hybrid-hash, inner.project.input.scan.relation = A, outer.scan.relation = B } }");

  static Stream<String> queries() {
    return Stream.of(
        query("scan { relation = B, selectivity = 10% }"),
        query("scan { relation = B, selectivity = 10% }, isolation = unlocked, start = sequential"),
        query("scan { relation = C, index = clustered, selectivity = 1% }, result = store"),
        query("join { algorithm = hybrid-hash, " + AB + " }, result = store-local")
            + "\nmachine.network.operator-message-size = 256KiB",
        query("scan { relation = C, index = unclustered, selectivity = 0.1% }"),
        query(
            "scan { relation = C, index = unclustered, selectivity = 0.1%, sort-tuple-ids = true }"),
        query("project { input.scan.relation = B, selectivity = 10%, tuple-size = 40B }"),
        query(
            "union.inputs = [{ scan.relation = A }, { scan.relation = B }], pipelines = asynchronous"),
        query("sort.input.scan.relation = B") + AMPLE,
        query("sort.input.scan.relation = B"),
        query("sort { input.scan.relation = B, redistribute = false }")
            + "\nmachine.memory = 48KiB",
        query("aggregate.input.scan.relation = B"),
        query("aggregate { input.scan.relation = B, groups = 100 }"),
        query("aggregate { input.scan.relation = B, groups = 8000, early = false }"),
        query("distinct { input.scan.relation = A, result-size = 50% }") + AMPLE,
        query("join { algorithm = hybrid-hash, " + AB + " }") + AMPLE,
        query("join { algorithm = hybrid-hash, " + AB + " }, start = sequential"),
        query(
            "join { algorithm = hybrid-hash, distribution = local, " + AB + " }, result = discard"),
        query("join { algorithm = hybrid-hash, distribution = broadcast-inner, " + AB + " }"),
        query("join { algorithm = hybrid-hash, " + AB + " }")
            + "\nmachine.buffer.deferred-pages = 64",
        query("join { algorithm = pphj, " + AB + " }") + AMPLE,
        query("join { algorithm = pphj, " + AB + " }"),
        query("join { algorithm = sort-merge, " + AB + " }") + AMPLE,
        query("join { algorithm = sort-merge, " + AB + " }"),
        query("join { algorithm = sort-merge, sorted = outer, " + AB + " }"),
        query(LOOK_UP + "inner.scan.index = clustered, result-tuples = 400 }"),
        query(LOOK_UP + "inner.scan.index = unclustered, result-tuples = 1200 }"));
  }

  static Stream<String> costKeys() {
    return KeyDeclaration.of(Costs.class).stream().map(KeyDeclaration::key);
  }

  @ParameterizedTest
  @MethodSource("costKeys")
  void everyCostIsPaidAsOftenInTheEstimateAsInTheSimulation(String key) {
    String cheap = EVERYTHING + "\ncosts." + key + " = 1000";
    String dear = EVERYTHING + "\ncosts." + key + " = 2000";
    double simulated =
        (alone(dear).mean(Counter.INSTRUCTIONS) - alone(cheap).mean(Counter.INSTRUCTIONS)) / 1000;
    double estimated = (estimate(dear).instructions - estimate(cheap).instructions) / 1000;

    assertThat(simulated).isGreaterThan(0.99);
    // The estimate divides tuples evenly and in fractions, so a file or a stream may be a page off.
    assertThat(estimated).isCloseTo(simulated, withinPercentage(1));
  }

  @ParameterizedTest
  @MethodSource("queries")
  void aQueryAloneDoesTheWorkThatIsEstimated(String query) {
    SimulatedRequests simulated = alone(query);
    ServiceDemand.WorkCounts estimated = estimate(query);
    double pages = simulated.mean(Counter.DISK_READS) + simulated.mean(Counter.DISK_WRITES);

    SoftAssertions softly = new SoftAssertions();
    softly
        .assertThat(estimated.packets)
        .as("packets")
        .isCloseTo(simulated.mean(Counter.PACKETS), within(1e-6));
    // Whole tuples against fractions may move each of the four nodes' files by a page, written and
    // read.
    softly
        .assertThat(estimated.tempPages)
        .as("temporary pages")
        .isCloseTo(simulated.mean(Counter.TEMP_IO_PAGES), within(8.0));
    // The estimate is for a warm buffer. A cold one must also read the 4 pages above the leaves of
    // C's
    // index on each node, and random look-ups hit it a little more or less often than on average.
    softly
        .assertThat(pages)
        .as("pages")
        .isBetween(0.99 * estimated.pages, 1.01 * estimated.pages + 16);
    softly
        .assertThat(estimated.instructions)
        .as("instructions")
        .isCloseTo(simulated.mean(Counter.INSTRUCTIONS), withinPercentage(1));
    softly.assertAll();
  }

  @ParameterizedTest
  @MethodSource("queries")
  void eachOperatorRunsTheInstructionsOfItsFormula(String query) {
    // A profile leaves out the instructions of disk accesses, locks and messages.
    String tuplesOnly = query + "\ncosts { start-io = 0, lock = 0 }";
    Scenario scenario = scenario(tuplesOnly);
    Catalog catalog = new Catalog(scenario, new RandomStreams(1, 0), DataPlacer.inTurn());
    CostModel model = catalog.costModel();
    QueryPlan plan =
        Planner.plan(requireNonNull(scenario.classes().get(0).query()), scenario, catalog, 0);
    List<OperatorProfile> profiles = alone(tuplesOnly).operators();
    double[] estimated = new double[profiles.size()];
    for (int id = 0; id < estimated.length; id++) {
      int degree = profiles.get(id).degree();
      int frames = scenario.machine().usualHardware().frames() - 1;
      estimated[id] =
          model.instructions(
              OperatorWork.of(model, plan, id, degree, frames, catalog::coldReads).total());
      for (int input = 0; input < plan.operator(id).inputs().size(); input++) {
        int producer = plan.operator(id).producer(input);
        int senders = profiles.get(producer).degree();
        estimated[producer] +=
            TupleStream.into(model, plan, id, input, senders, degree, true).buffering();
      }
    }

    assertThat(profiles).hasSameSizeAs(plan.operators());
    for (int id = 0; id < estimated.length; id++) {
      // Only the rounding of shares to whole tuples, and PPHJ's whole partitions, separate the two.
      assertThat(estimated[id])
          .as(profiles.get(id).label())
          .isCloseTo(profiles.get(id).instructions(), withinPercentage(0.5));
    }
  }

  /** A scan that waits for each page overlaps nothing, so its time is a plain sum. */
  @ParameterizedTest
  @CsvSource({
    "average, clustered", "average, unclustered", "mechanical, clustered",
    "mechanical, unclustered", "solid-state, clustered", "solid-state, unclustered"
  })
  void aScanOnOneNodeWaitsForItsDiskAsLongAsEstimated(String disk, String index) {
    // Without CPU time between the reads, a disk that reads ahead gains nothing from it.
    String query =
        query("result = discard, scan { relation = C, selectivity = 0.2%, index = " + index + " }")
            + "\nmachine { nodes = 1, cpu.mips = 1e6, disks { model = "
            + disk
            + ", transfer-rate = 30MB/s } }"
            + (index.equals("clustered") ? "\nworkload.q.query.scan.selectivity = 5%" : "");
    Scenario scenario = scenario(query);
    Catalog catalog = new Catalog(scenario, new RandomStreams(1, 0), DataPlacer.inTurn());
    QueryPlan plan =
        Planner.plan(requireNonNull(scenario.classes().get(0).query()), scenario, catalog, 0);
    Work work = OperatorWork.of(catalog.costModel(), plan, 0, 1, 0, catalog::coldReads).total();

    // A thousand random rotations leave about 2%, and the scan's seeks span C's data, not all the
    // disk's.
    assertThat(catalog.costModel().diskSeconds(work, 1))
        .isCloseTo(alone(query).mean(Counter.RESPONSE_NANOS) / 1e9, withinPercentage(4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "relation = C, selects = 4, locality = local",
        "relation = C, selects = 4, updates = 2, locality = any",
        "relation = A, update-statement.selectivity = 10%"
      })
  void transactionsRunTheEstimatedInstructions(String keys) {
    // Disk accesses are free here, because buffer hits are another model's business.
    String transaction = "workload.q.transaction { " + keys + " }\ncosts.start-io = 0";
    SimulatedRequests simulated = SimulatedRequests.all(scenario(transaction));

    // The nodes of a thousand transactions' tuples are random, and the last one is cut off.
    assertThat(estimate(transaction).instructions)
        .isCloseTo(simulated.mean(Counter.INSTRUCTIONS), withinPercentage(2));
  }

  private static String query(String keys) {
    return "workload.q.query { " + keys + " }";
  }

  private static Scenario scenario(String keys) {
    return Scenarios.parse(MACHINE + keys);
  }

  private static SimulatedRequests alone(String keys) {
    return SimulatedRequests.first(
        scenario(keys), scenario(keys + "\nworkload.q.arrivals.terminals = 0"));
  }

  private static ServiceDemand.WorkCounts estimate(String keys) {
    Scenario scenario = scenario(keys);
    Platform platform = Platform.of(scenario, scenario, Policies.builtIn(), Map.of());
    return platform.works(LoadConditions.idle(platform).after(0)).get(0).counts();
  }
}
