package snsim.predict.queueing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static snsim.predict.queueing.StationDemand.constant;
import static snsim.predict.queueing.StationDemand.exponential;

import java.util.List;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import snsim.predict.queueing.Solution.ClassSolution;
import snsim.predict.queueing.Solution.Solver;

class NetworkTest {
  /** Round robin with so short a time slice is processor sharing. */
  private static final double SHORT_SLICE = 1e-7;

  private static final Station SINGLE = Station.firstCome(1, 1);

  private static final Percentage TEXTBOOK = withinPercentage(0.1);
  private static final Station SHARED = new Station(1, 1, SHORT_SLICE);

  @Test
  void anOpenQueueFollowsTheFormulasForOneServerSeveralAndConstantService() {
    assertThat(open(SINGLE, 8, exponential(1, 0.1))).isCloseTo(0.5, TEXTBOOK);
    assertThat(open(SINGLE, 8, constant(1, 0.1))).isCloseTo(0.3, TEXTBOOK);
    assertThat(open(SHARED, 8, constant(1, 0.1))).isCloseTo(0.5, TEXTBOOK);
    assertThat(open(Station.firstCome(1, 2), 16, exponential(1, 0.1)))
        .isCloseTo(0.1 / (1 - 0.8 * 0.8), TEXTBOOK);
    assertThat(open(Station.firstCome(2, 1), 16, exponential(1, 0.1))).isCloseTo(0.5, TEXTBOOK);
  }

  @Test
  void classesAtOneFirstComeQueueWaitEquallyLong() {
    Solution solution =
        solve(
            List.of(SINGLE),
            JobClass.open(4, 0, List.of(constant(1, 0.1))),
            JobClass.open(0.2, 0, List.of(exponential(1, 1))));
    double wait = (4 * 0.01 + 0.2 * 2) / (2 * (1 - 0.6));
    assertThat(solution.classes().get(0).responseSeconds()).isCloseTo(0.1 + wait, TEXTBOOK);
    assertThat(solution.classes().get(1).responseSeconds()).isCloseTo(1 + wait, TEXTBOOK);
    assertThat(solution.classes().get(0).greatestThroughput()).isCloseTo(8, TEXTBOOK);
  }

  @Test
  void terminalsAtSeveralServersMatchTheBirthAndDeathChain() {
    for (int servers : new int[] {1, 2, 4, 8}) {
      for (int terminals : new int[] {1, 3, 20, 60}) {
        Solution solution = repairShop(terminals, servers, 10).solve();
        assertThat(solution.classes().get(0).throughput())
            .as("%d terminals, %d servers", terminals, servers)
            .isCloseTo(repairRate(terminals, servers, 10), TEXTBOOK);
      }
    }
  }

  @Test
  void manyServersStayAccurateWhereTheExactRecursionIsUnstable() {
    for (int terminals : new int[] {100, 300, 400, 1000}) {
      assertThat(repairShop(terminals, 32, 10).solve().classes().get(0).throughput())
          .isCloseTo(repairRate(terminals, 32, 10), withinPercentage(4));
    }
  }

  @Test
  void twoClassesMatchTheArithmeticOfOneJobEach() {
    // Alone, A spends 1/4 of its time at the first station and B 1/3.
    Solution solution =
        solve(
            List.of(SHARED, SHARED),
            JobClass.closed(1, 0, 0, List.of(exponential(1, 1), exponential(1, 3))),
            JobClass.closed(1, 0, 0, List.of(exponential(1, 2), exponential(1, 4))));
    assertThat(solution.method()).isEqualTo(Solver.RECURSION);
    assertThat(solution.classes().get(0).responseSeconds()).isCloseTo(4 / 3.0 + 5, TEXTBOOK);
    assertThat(solution.classes().get(1).responseSeconds()).isCloseTo(2.5 + 7, TEXTBOOK);
  }

  @Test
  void openAndClosedClassesSlowEachOtherDown() {
    Solution solution =
        solve(
            List.of(SHARED),
            JobClass.open(0.5, 0, List.of(exponential(1, 1))),
            JobClass.closed(1, 2, 0, List.of(exponential(1, 1))));
    // The terminal gets half of the server, so it is there for 2 s of every 4.
    assertThat(solution.classes().get(1).responseSeconds()).isCloseTo(2, TEXTBOOK);
    assertThat(solution.classes().get(0).responseSeconds()).isCloseTo(1.5 / 0.5, TEXTBOOK);
    assertThat(solution.utilizations().get(0)).isCloseTo(0.75, TEXTBOOK);
  }

  @Test
  void theApproximationIsWithinOnePercentOfTheExactSolution() {
    QueueingNetwork network =
        new QueueingNetwork(
            List.of(SHARED, new Station(4, 1, SHORT_SLICE)),
            List.of(
                JobClass.closed(40, 1, 0, List.of(exponential(1, 0.01), exponential(2, 0.03))),
                JobClass.closed(6, 0, 0.1, List.of(exponential(1, 0.2), exponential(1, 0.4)))));
    Solution exact = network.solve();
    assertThat(exact.method()).isEqualTo(Solver.RECURSION);
    for (int c = 0; c < 2; c++) {
      assertThat(network.approximate().classes().get(c).responseSeconds())
          .isCloseTo(exact.classes().get(c).responseSeconds(), withinPercentage(1));
    }
  }

  @Test
  void aHugePopulationIsApproximatedAndFillsItsBottleneck() {
    Solution solution = repairShop(1_000_000, 1, 10).solve();
    assertThat(solution.method()).isEqualTo(Solver.LINEARIZER);
    assertThat(solution.classes().get(0).throughput()).isCloseTo(1, TEXTBOOK);
    assertThat(solution.classes().get(0).responseSeconds()).isCloseTo(999_990, TEXTBOOK);
  }

  @Test
  void anOverloadedStationHasNoResponseTimeButOthersKeepTheirs() {
    Solution solution =
        solve(
            List.of(SHARED, SHARED),
            JobClass.open(10.5, 0, List.of(exponential(1, 0.1), StationDemand.NONE)),
            JobClass.closed(3, 1, 0, List.of(exponential(1, 0.1), exponential(1, 0.1))),
            JobClass.open(5, 0, List.of(StationDemand.NONE, exponential(1, 0.1))));
    assertThat(solution.utilizations().get(0)).isCloseTo(1.05, TEXTBOOK);
    assertThat(solution.classes().get(0).responseSeconds()).isInfinite();
    assertThat(solution.classes().get(1).responseSeconds()).isInfinite();
    assertThat(solution.classes().get(2).responseSeconds()).isCloseTo(0.2, TEXTBOOK);
  }

  @Test
  void parallelJobsAreFastAloneAndNeverExceedTheCapacity() {
    List<Station> nodes = List.of(new Station(10, 1, SHORT_SLICE));
    List<StationDemand> spread = List.of(exponential(100, 0.1).critical(0.1));
    ClassSolution alone = solve(nodes, JobClass.closed(1, 0, 0, spread)).classes().get(0);
    ClassSolution five = solve(nodes, JobClass.closed(5, 0, 0, spread)).classes().get(0);
    assertThat(alone.responseSeconds()).isCloseTo(1, TEXTBOOK);
    assertThat(five.responseSeconds()).isCloseTo(5, TEXTBOOK);
  }

  @Test
  void aTerminalWaitsForALongJobOnlyOnce() {
    Solution solution =
        solve(
            List.of(SINGLE),
            JobClass.closed(6, 0.2, 0, List.of(exponential(1, 0.01))),
            JobClass.closed(1, 4, 0, List.of(exponential(1, 1))));

    // From the Markov chain over the orders of the queue. Plain mean value analysis gives 0.237 s.
    assertThat(solution.classes().get(0).responseSeconds()).isCloseTo(0.0567, withinPercentage(6));
    assertThat(solution.classes().get(1).responseSeconds()).isCloseTo(1.004, withinPercentage(2));
    assertThat(solution.exact()).isFalse();
  }

  @Test
  void twoUnlikeTerminalsAreCloseToTheirMarkovChain() {
    for (double think : new double[] {0.05, 0.5, 5}) {
      for (double otherThink : new double[] {0.2, 2, 20}) {
        Solution solution =
            solve(
                List.of(SINGLE),
                JobClass.closed(1, think, 0, List.of(exponential(1, 0.02))),
                JobClass.closed(1, otherThink, 0, List.of(exponential(1, 1))));

        // The balance equations of the five states give the chance of finding the long job.
        double arrivals = 1 / think + 1 / otherThink;
        double found = (arrivals + 50) / (1 + 50 * otherThink) / (arrivals + 1);
        assertThat(solution.classes().get(0).responseSeconds())
            .as("think times of %s and %s s", think, otherThink)
            .isCloseTo(0.02 + found, withinPercentage(25));
      }
    }
  }

  @Test
  void aJobThatNeverLeavesGetsWhatShortArrivalsLeave() {
    Solution solution =
        solve(
            List.of(SINGLE),
            JobClass.closed(1, 0, 0, List.of(exponential(10, 0.1))),
            JobClass.open(600, 0, List.of(exponential(1, 0.001))));

    assertThat(solution.classes().get(0).responseSeconds()).isCloseTo(1 / 0.4, TEXTBOOK);
  }

  @Test
  void prioritiesFollowCobhamEvenWhenTheLowerClassIsSaturated() {
    JobClass high = JobClass.open(30, 0, List.of(exponential(1, 0.01).atPriority(1)));
    Solution stable =
        solve(List.of(SINGLE), high, JobClass.open(50, 0, List.of(exponential(1, 0.01))));
    Solution overloaded =
        solve(List.of(SINGLE), high, JobClass.open(90, 0, List.of(exponential(1, 0.01))));

    assertThat(stable.classes().get(0).responseSeconds()).isCloseTo(0.01 + 0.008 / 0.7, TEXTBOOK);
    assertThat(stable.classes().get(1).responseSeconds())
        .isCloseTo(0.01 + 0.008 / 0.7 / 0.2, TEXTBOOK);
    assertThat(overloaded.classes().get(0).responseSeconds())
        .isCloseTo(0.01 + 0.01 / 0.7, TEXTBOOK);
    assertThat(overloaded.classes().get(1).responseSeconds()).isInfinite();
  }

  @Test
  void jobsThatTakeSeveralServersSeeFewerOfThem() {
    Station cores = Station.firstCome(1, 32);
    StationDemand all = exponential(32_000, 0.001).critical(1 / 32.0).inTasks(32);
    StationDemand half = exponential(32_000, 0.001).critical(1 / 16.0).inTasks(16);

    assertThat(open(cores, 0.75, all)).isCloseTo(1 / (1 - 0.75), TEXTBOOK);
    assertThat(open(cores, 0.75, half)).isCloseTo(2 / (1 - 0.75 * 0.75), TEXTBOOK);
  }

  @Test
  void aShortRequestWaitsBehindTheBurstsOfJobsThatFillEveryServer() {
    Solution solution =
        solve(
            List.of(Station.firstCome(1, 32)),
            JobClass.open(
                0.75, 0, List.of(exponential(32_000, 0.001).critical(1 / 32.0).inTasks(32))),
            JobClass.open(1, 0, List.of(exponential(1, 1e-6))));

    // It waits a burst for each job but the first, and then for the first of 32 bursts to end.
    double queued = 0.75 * 0.75 / (1 - 0.75);
    assertThat(solution.classes().get(1).responseSeconds())
        .isCloseTo(0.001 * (queued + 0.75 / 32), withinPercentage(1));
  }

  private static Solution solve(List<Station> stations, JobClass... classes) {
    return new QueueingNetwork(stations, List.of(classes)).solve();
  }

  private static double open(Station station, double rate, StationDemand demand) {
    Solution solution = solve(List.of(station), JobClass.open(rate, 0, List.of(demand)));
    return solution.classes().get(0).responseSeconds();
  }

  private static QueueingNetwork repairShop(int terminals, int servers, double think) {
    return new QueueingNetwork(
        List.of(Station.firstCome(1, servers)),
        List.of(JobClass.closed(terminals, think, 0, List.of(exponential(1, 1)))));
  }

  /** The throughput of the M/M/m//N queue with a service time of 1, from its balance equations. */
  private static double repairRate(int terminals, int servers, double think) {
    double weight = 1;
    double total = 1;
    double busy = 0;
    for (int jobs = 1; jobs <= terminals; jobs++) {
      weight *= (terminals - jobs + 1) / think / Math.min(jobs, servers);
      total += weight;
      busy += weight * Math.min(jobs, servers);
    }
    return busy / total;
  }
}
