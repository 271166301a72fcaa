package snsim.node.cpu;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static snsim.node.bench.ActorBench.QUERY;
import static snsim.node.bench.ActorBench.reply;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snsim.kernel.Time;
import snsim.kernel.random.RandomStream;
import snsim.node.bench.ActorBench;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;
import snsim.node.meter.WorkOwner;

class CpuTest {
  private static final String ROUND_ROBIN = "machine.cpu.discipline=round-robin";
  private static final String PRIORITIES = "workload.transaction.priority.cpu=1";
  private static final WorkOwner URGENT = new WorkOwner(1, 1, 0);

  private static Cpu.ServeCpuTime job(String name, double millis) {
    return job(QUERY, name, millis);
  }

  private static Cpu.ServeCpuTime job(WorkOwner owner, String name, double millis) {
    return new Cpu.ServeCpuTime(owner, Math.round(millis * Time.MILLISECOND), reply(name));
  }

  @Test
  void jobsAreServedInOrderAndCostNoFurtherMessage() {
    ActorBench bench =
        new ActorBench("machine.cpu.mips=20")
            .at(0, Cpu.PORT, new Cpu.Execute(QUERY, 200_000, reply("first")))
            .at(1, Cpu.PORT, new Cpu.Execute(QUERY, 40_000, reply("second")))
            .at(2, Cpu.PORT, new Cpu.Execute(QUERY, 0, reply("free")))
            .runTo(20);

    assertThat(bench.replies())
        .containsExactly(entry("free", 2.0), entry("first", 10.0), entry("second", 12.0));
    assertThat(bench.count(QUERY, Counter.INSTRUCTIONS)).isEqualTo(240_000);
    assertThat(bench.count(QUERY, Counter.CPU_NANOS)).isEqualTo(21e6);
    assertThat(bench.mean(Gauge.CPU)).isEqualTo(12.0 / 20);
    assertThat(bench.mean(Gauge.CPU_QUEUE)).isEqualTo(9.0 / 20);
    assertThat(bench.messagesTo(Cpu.PORT)).isEqualTo(3);
  }

  @Test
  void fourJobsOnTwoProcessorsShowFullUseAndNoMore() {
    ActorBench bench = new ActorBench("machine.cpu.count=2");
    IntStream.range(0, 4).forEach(i -> bench.at(0, Cpu.PORT, job("job " + i, 10)));

    assertThat(bench.runTo(7).mean(Gauge.CPU)).isEqualTo(1);
    assertThat(bench.level(Gauge.CPU_QUEUE)).isEqualTo(2);
    assertThat(bench.runTo(40).mean(Gauge.CPU)).isEqualTo(0.5);
    assertThat(bench.replies().values()).containsExactly(10.0, 10.0, 20.0, 20.0);
  }

  @Test
  void aMillionCostsBelowOneNanosecondAddUp() {
    ActorBench bench = new ActorBench("machine.cpu.mips=100000");
    var tiny = new Cpu.Execute(QUERY, 1, null);
    IntStream.range(0, 1_000_000).forEach(i -> bench.at(0, Cpu.PORT, tiny));

    assertThat(bench.runTo(1).mean(Gauge.CPU)).isCloseTo(0.01, within(1e-6));
  }

  @Test
  void aJobWithoutCompetitorsNeedsNoEventForEachSlice() {
    ActorBench bench = new ActorBench(ROUND_ROBIN).at(0, Cpu.PORT, job("long", 1000)).runTo(2000);

    assertThat(bench.replies()).containsExactly(entry("long", 1000.0));
    assertThat(bench.messagesTo(Cpu.PORT)).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"1, false", "1, true", "3, false", "3, true"})
  void roundRobinAgreesWithAPlainSliceBySliceSchedule(int processors, boolean prioritized) {
    ActorBench bench =
        new ActorBench(
            ROUND_ROBIN,
            "machine.cpu.count=" + processors,
            "workload.transaction.priority.cpu=" + (prioritized ? 1 : 0));
    RandomStream random = new RandomStream(7);
    PlainRoundRobin plain = new PlainRoundRobin(processors, 5 * Time.MILLISECOND);
    long now = 0;
    for (int i = 0; i < 500; i++) {
      now += (long) random.exponential(16e6 / processors);
      long nanos = 1 + (long) random.exponential(12e6);
      WorkOwner owner = prioritized && i % 3 == 0 ? URGENT : QUERY;
      bench.at(now / 1e6, Cpu.PORT, new Cpu.ServeCpuTime(owner, nanos, reply("job " + i)));
      plain.add("job " + i, now, nanos, owner.cpuPriority());
    }

    assertThat(bench.runTo(1e6).replies()).isEqualTo(plain.finishingMillis());
  }

  @Test
  void aHigherPriorityPassesTheQueueButNotTheRunningJob() {
    ActorBench bench =
        new ActorBench(PRIORITIES)
            .at(0, Cpu.PORT, job("running", 10))
            .at(1, Cpu.PORT, job("waiting", 10))
            .at(2, Cpu.PORT, job(URGENT, "urgent", 1))
            .runTo(50);

    assertThat(bench.replies())
        .containsExactly(entry("running", 10.0), entry("urgent", 11.0), entry("waiting", 21.0));
    assertThat(bench.mean(Gauge.CPU_QUEUE)).isEqualTo((10.0 + 8) / 50);
  }

  @Test
  void aDemotedJobIsPassedThoughNoClassHasAPriority() {
    ActorBench bench =
        new ActorBench()
            .at(0, Cpu.PORT, job("running", 10))
            .at(1, Cpu.PORT, job(new WorkOwner(0, -101, 0), "demoted", 10))
            .at(2, Cpu.PORT, job("ordinary", 1))
            .runTo(50);

    assertThat(bench.replies().keySet()).containsExactly("running", "ordinary", "demoted");
  }

  @ParameterizedTest
  @CsvSource({
    "fcfs, 0, 0.1", "fcfs, 1, 0.1", "fcfs, 0, 4", "fcfs, 1, 4",
    "round-robin, 0, 0.1", "round-robin, 1, 0.1", "round-robin, 0, 4", "round-robin, 1, 4"
  })
  void afterAShiftOfSpeedTheWorkInHandTakesWhatIsLeftAtTheNewSpeed(
      String discipline, int priority, double speed) {
    String[] sets = {
      "machine.cpu={ quantum = 7ms, discipline = " + discipline + " }",
      "workload.query.priority.cpu=" + priority,
      "machine.cpu.speed=1"
    };
    ActorBench bench = new ActorBench(sets);
    sets[2] = "machine.cpu.speed=" + speed;
    List.of("a", "b", "c").forEach(name -> bench.at(0, Cpu.PORT, job(name, 40)));
    bench.at(20, Cpu.PORT, new Cpu.ApplyShift(ActorBench.scenario(sets))).runTo(2000);

    double busyMillis = 20 + (120 - 20) / speed;
    assertThat(Collections.max(bench.replies().values())).isCloseTo(busyMillis, within(1e-5));
    assertThat(bench.mean(Gauge.CPU) * 2000).isCloseTo(busyMillis, within(1e-5));
    double inSystem = bench.replies().values().stream().mapToDouble(end -> end).sum();
    assertThat(bench.count(ActorBench.QUERY, Counter.CPU_NANOS) / 1e6)
        .isCloseTo(inSystem, within(1e-5));
    assertThat(bench.mean(Gauge.CPU_QUEUE) * 2000).isCloseTo(inSystem - busyMillis, within(1e-5));
  }

  @Test
  void aShiftOfSpeedHoldsForAJobThatRunsAloneAndForLaterArrivals() {
    ActorBench bench =
        new ActorBench()
            .at(0, Cpu.PORT, job("before", 100))
            .at(95, Cpu.PORT, new Cpu.ApplyShift(ActorBench.scenario("machine.cpu.speed=25%")))
            .at(120, Cpu.PORT, job("after", 10))
            .runTo(200);

    assertThat(bench.replies()).containsExactly(entry("before", 115.0), entry("after", 160.0));
  }

  @Test
  void readingTheMetersOftenChangesNoBit() {
    ActorBench bench = new ActorBench("machine.cpu.count=3");
    RandomStream random = new RandomStream(3);
    for (int i = 0; i < 200; i++) {
      bench.at(random.nextDouble() * 100, Cpu.PORT, job("job " + i, random.exponential(1.3)));
    }
    double readOnce = bench.runTo(100).mean(Gauge.CPU);

    bench.runTo(IntStream.rangeClosed(1, 100).asDoubleStream().toArray());

    assertThat(bench.mean(Gauge.CPU)).isEqualTo(readOnce);
  }
}
