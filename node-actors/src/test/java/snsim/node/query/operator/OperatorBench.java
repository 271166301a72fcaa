package snsim.node.query.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import snsim.control.protocol.RequestId;
import snsim.control.registry.Policies;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Port;
import snsim.kernel.random.RandomStreams;
import snsim.node.bench.StubNode;
import snsim.node.buffer.BufferManager;
import snsim.node.buffer.BufferManager.AccessPages;
import snsim.node.buffer.BufferManager.TransferPages;
import snsim.node.buffer.FileIo;
import snsim.node.buffer.PageUse;
import snsim.node.context.NodeContext;
import snsim.node.context.WorkloadEdition;
import snsim.node.cpu.Cpu;
import snsim.node.disk.Extent;
import snsim.node.lock.LockProtocol;
import snsim.node.meter.WorkOwner;
import snsim.node.query.placement.PlacedInput;
import snsim.node.query.placement.PlacedOperator;
import snsim.node.query.placement.PlacedPlan;
import snsim.node.query.storage.TemporarySpace;
import snsim.node.query.task.TaskGroup;
import snsim.node.query.task.TupleSink;
import snsim.node.query.task.WorkSource;
import snsim.node.query.task.WorkUnit;
import snsim.workload.catalog.Catalog;
import snsim.workload.catalog.DataPlacer;
import snsim.workload.plan.Algorithm;
import snsim.workload.plan.MemoryNeed;
import snsim.workload.plan.OperatorLocation;
import snsim.workload.plan.PlanEdge;
import snsim.workload.plan.PlanOperator;
import snsim.workload.plan.QueryPlan;
import snsim.workload.plan.Skew;
import snsim.workload.plan.TupleVolume;
import snsim.workload.reader.Scenarios;
import snsim.workload.scenario.Query;
import snsim.workload.scenario.Scenario;

/**
 * Runs one operator with no actors and no simulated time. The bench feeds the inputs a page at a
 * time, answers every request at once, and counts what was asked for.
 *
 * <p>A page holds 20 tuples. Relation 0 has 20,000 tuples in 1,000 pages, and two indexes of two
 * levels with 409 entries in a page. The costs are different primes, so that a charge under the
 * wrong key changes the total.
 */
final class OperatorBench {
  static final int READ = 2;
  static final int PREDICATE = 3;
  static final int HASH = 5;
  static final int INSERT = 7;
  static final int PROBE = 11;
  static final int WRITE = 13;
  static final int COMPARE = 17;
  static final int AGGREGATE = 19;
  static final int START_SCAN = 1009;
  static final int END_SCAN = 1013;
  static final int START_JOIN = 2003;
  static final int END_JOIN = 2011;
  static final int TUPLES_PER_PAGE = 20;

  private static final int TUPLE_BYTES = 400;
  private static final Port<Runnable> BENCH = new Port<>(0, "bench");
  private static final String SCENARIO =
      """
      run.checked = true
      machine.nodes = 1
      database.t { tuples = 20000, tuple-size = 400B, indexes = [clustered, unclustered] }
      workload.q { arrivals.rate = 1, query.scan.relation = t }
      costs {
        read-tuple = %s, apply-predicate = %s, hash-tuple = %s, insert-tuple = %s
        probe-tuple = %s, write-tuple = %s, compare-tuple = %s, aggregate-tuple = %s
        start-scan = %s, end-scan = %s, start-join = %s, end-join = %s
      }
      """
          .formatted(
              READ,
              PREDICATE,
              HASH,
              INSERT,
              PROBE,
              WRITE,
              COMPARE,
              AGGREGATE,
              START_SCAN,
              END_SCAN,
              START_JOIN,
              END_JOIN);

  private final StubNode node = new StubNode(0);
  private final Algorithm algorithm;
  private final NodeContext context;
  private final List<AccessPages> accesses = new ArrayList<>();
  private final List<LockProtocol> lockRequests = new ArrayList<>();
  private final Map<FileIo, Long> filePages = new EnumMap<>(FileIo.class);
  private long[] inputTuples = {};
  private long outputTuples;
  private int frames;
  private int framesAfterFirstInput;
  private double instructions;
  private long produced;
  private long producedBeforeInputsEnded;
  private boolean ended;

  /** Prepares a run of an algorithm, with further {@code KEY=VALUE} settings. */
  OperatorBench(Algorithm algorithm, String... settings) {
    this.algorithm = algorithm;
    Scenario scenario = Scenarios.parse(SCENARIO, settings);
    RandomStreams streams = new RandomStreams(1, 0);
    Catalog catalog = new Catalog(scenario, streams, DataPlacer.inTurn());
    context =
        NodeContext.of(
            node, WorkloadEdition.first(scenario, catalog), streams, Policies.builtIn(), Map.of());
  }

  /** Returns the instructions for finding one tuple's place among so many. */
  static double comparisons(double among) {
    return COMPARE * Math.log(among) / Math.log(2);
  }

  /** Sets the tuples of each input. A join's inner input comes first. */
  OperatorBench inputs(long... tuples) {
    inputTuples = tuples.clone();
    return this;
  }

  /** Sets the size of the result that the plan expects. */
  OperatorBench output(long tuples) {
    outputTuples = tuples;
    return this;
  }

  /** Gives the operator a working space. */
  OperatorBench frames(int count) {
    frames = count;
    return this;
  }

  /** Changes the working space when the first input has delivered its last tuple. */
  OperatorBench framesAfterFirstInput(int count) {
    framesAfterFirstInput = count;
    return this;
  }

  /**
   * Runs the operator to its end, and checks that its own report agrees with the bench's counts.
   */
  OperatorBench run() {
    TaskGroup tasks =
        new TaskGroup(node, (event, next) -> BENCH.address(next), new WorkOwner(0, 0, 0), 1);
    TemporarySpace space = new TemporarySpace(context);
    RunningOperator operator =
        OperatorFactory.create(
            new InstanceSetup(
                context, RequestId.of(0, 0, 0), tasks, space, plan(), inputTuples.length, 0));
    operator.connect(new CountingSink(), () -> ended = true);
    if (operator.ownReads() > 0) {
      tasks.add(0, operator, operator.ownReads(), 0);
    }
    for (int input = 0; input < inputTuples.length; input++) {
      tasks.add(0, new InputFeed(operator, input), 1, 0);
    }
    if (frames > 0) {
      operator.allot(frames, false);
    }
    operator.open();
    tasks.wake();
    while (!node.sent().isEmpty()) {
      answer(node.sent().remove());
    }
    instructions += operator.startCost();

    assertThat(ended).as("the operator has ended").isTrue();
    assertThat(space.isEmpty()).as("its files are deleted").isTrue();
    InstanceReport report = operator.report();
    assertThat(report.consumed()).containsExactly(inputTuples);
    assertThat(report.instructions()).isCloseTo(instructions, within(0.01));
    assertThat(report.tempPages())
        .isEqualTo(pages(FileIo.WRITE_TEMPORARY) + pages(FileIo.READ_TEMPORARY));
    return this;
  }

  /** Returns the instructions that the CPU was asked for, and the cost of starting the operator. */
  double instructions() {
    return instructions;
  }

  /** Returns the tuples that reached the consumer. */
  long produced() {
    return produced;
  }

  /** Returns those that had reached the consumer when the last input delivered its last tuple. */
  long producedBeforeInputsEnded() {
    return producedBeforeInputsEnded;
  }

  /** Returns the pages of one kind of file I/O. */
  long pages(FileIo kind) {
    return filePages.getOrDefault(kind, 0L);
  }

  /** Returns the pages of one kind that the buffer was asked for. */
  long pages(PageUse use) {
    return extents(use).stream().mapToLong(Extent::pages).sum();
  }

  /** Returns the requests of one kind to the buffer, in order. */
  List<Extent> extents(PageUse use) {
    return accesses.stream().filter(each -> each.use() == use).map(AccessPages::extent).toList();
  }

  /** Returns the messages to the lock manager, in order. */
  List<LockProtocol> lockRequests() {
    return lockRequests;
  }

  private void answer(Object message) {
    if (message instanceof Runnable reply) {
      reply.run();
    } else if (message instanceof Cpu.Execute execute) {
      instructions += execute.instructions();
      reply(execute.done());
    } else if (message instanceof BufferManager.ScanPages scan) {
      answer(scan.first());
    } else if (message instanceof AccessPages access) {
      accesses.add(access);
      reply(access.done());
    } else if (message instanceof TransferPages transfer) {
      filePages.merge(transfer.kind(), (long) transfer.extent().pages(), Long::sum);
      reply(transfer.done());
    } else {
      lockRequests.add((LockProtocol) message);
      reply(message instanceof LockProtocol.BeginPageRead read ? read.granted() : null);
    }
  }

  private void reply(@Nullable AddressedMessage<?> reply) {
    if (reply != null) {
      node.send(reply);
    }
  }

  /** The plan has a stand-in for each input, and then the operator under test. */
  private PlacedPlan plan() {
    List<PlanOperator> planned = new ArrayList<>();
    List<PlacedOperator> placed = new ArrayList<>();
    List<PlanEdge> edges = new ArrayList<>();
    List<PlacedInput> intakes = new ArrayList<>();
    for (long tuples : inputTuples) {
      edges.add(new PlanEdge(planned.size(), PlanEdge.Flow.LOCAL, true));
      intakes.add(new PlacedInput(PlanEdge.Flow.LOCAL, new double[0], new long[] {tuples}));
      planned.add(operator(new Algorithm.Pass(), List.of(), tuples, MemoryNeed.NONE));
      placed.add(new PlacedOperator(new int[] {0}, 0, 0, List.of(), new long[] {tuples}));
    }
    MemoryNeed need =
        frames == 0
            ? MemoryNeed.NONE
            : MemoryNeed.divided(frames, 1, MemoryNeed.NONE.adaptation(), null);
    planned.add(operator(algorithm, edges, outputTuples, need));
    placed.add(
        new PlacedOperator(new int[] {0}, frames, frames, intakes, new long[] {outputTuples}));
    QueryPlan plan =
        new QueryPlan(
            planned,
            List.of(),
            new int[planned.size()],
            Query.StartProtocol.PARALLEL,
            Query.Pipelines.SYNCHRONOUS,
            1,
            true,
            false);
    return new PlacedPlan(plan, placed);
  }

  private static PlanOperator operator(
      Algorithm algorithm, List<PlanEdge> inputs, long tuples, MemoryNeed need) {
    TupleVolume output = new TupleVolume(tuples, TUPLE_BYTES);
    return new PlanOperator(
        "test",
        "test",
        algorithm,
        inputs,
        output,
        new OperatorLocation.AtCoordinator(),
        need,
        Skew.NONE);
  }

  private final class InputFeed implements WorkSource {
    private final RunningOperator operator;
    private final int input;
    private final TupleSink sink;
    private long left;

    InputFeed(RunningOperator operator, int input) {
      this.operator = operator;
      this.input = input;
      sink = operator.input(input);
      left = inputTuples[input];
    }

    @Override
    public boolean next(WorkUnit work) {
      if (left == 0 || !sink.isReady()) {
        return false;
      }
      long tuples = Math.min(left, TUPLES_PER_PAGE);
      left -= tuples;
      work.push(sink, tuples);
      return true;
    }

    @Override
    public boolean isExhausted() {
      return left == 0;
    }

    @Override
    public @Nullable WorkSource end() {
      producedBeforeInputsEnded = produced;
      if (input == 0 && framesAfterFirstInput > 0) {
        operator.allot(framesAfterFirstInput, false);
      }
      return sink.close();
    }
  }

  private final class CountingSink implements TupleSink {
    @Override
    public boolean isReady() {
      return true;
    }

    @Override
    public void accept(long tuples, WorkUnit work) {
      produced += tuples;
    }

    @Override
    public @Nullable WorkSource close() {
      return null;
    }
  }
}
