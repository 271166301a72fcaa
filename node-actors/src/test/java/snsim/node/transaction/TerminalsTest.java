package snsim.node.transaction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import snsim.kernel.Time;
import snsim.kernel.random.RandomStream;
import snsim.node.machine.TestRun;
import snsim.node.meter.Gauge;

class TerminalsTest {
  @Test
  void requestsThatTakeNoTimeAreAnErrorAndNotAHang() {

    InstantService intake = new InstantService();
    new Terminals(intake, new RandomStream(1), "idle").follow(1, 0);
    assertThatThrownBy(intake::run).hasMessageContainingAll("workload.idle", "think-time");
  }

  private static final class InstantService implements RequestIntake {
    private final Queue<Runnable> due = new ArrayDeque<>();

    void run() {
      for (int i = 0; i < 10_000_000; i++) {
        due.remove().run();
      }
    }

    @Override
    public long now() {
      return 0;
    }

    @Override
    public void after(long delayNanos, Runnable action) {
      due.add(action);
    }

    @Override
    public void submit(double scale, Consumer<RequestEnding> onEnd) {
      onEnd.accept(RequestEnding.completedAt(0, time -> List.of()));
    }
  }

  @Test
  void classesOfOneTerminalEachGetANodeOfTheirOwnAlsoAfterAShift() {
    TestRun run =
        TestRun.of(
            """
            run { warmup = 0s, duration = 2s }
            machine.nodes = 4
            workload.a { arrivals.terminals = 1, steps = [{ cpu = 100ms, distribution = constant }] }
            workload.b = ${workload.a}
            shifts = [{ at = 1s, set.workload.a.arrivals.terminals = 3 }]
            """);

    assertThat(run.responseNanos("a")).containsOnly(100 * Time.MILLISECOND);
    assertThat(run.responseNanos("b")).containsOnly(100 * Time.MILLISECOND);
    assertThat(run.mean(Gauge.CPU)).isEqualTo(0.75);
  }
}
