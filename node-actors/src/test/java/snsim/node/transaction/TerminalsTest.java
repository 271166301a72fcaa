package snsim.node.transaction;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import snsim.kernel.random.RandomStream;
import snsim.workload.reader.Scenarios;
import snsim.workload.scenario.Scenario;

class TerminalsTest {
  @Test
  void requestsThatTakeNoTimeAreAnErrorAndNotAHang() {
    Scenario scenario =
        Scenarios.parse("workload.idle { arrivals.terminals = 1, steps = [{ cpu = 1s }] }");
    InstantService intake = new InstantService();
    new Terminals(intake, new RandomStream(1), "idle", 0)
        .follow(scenario.workloadClass("idle").arrivals(), scenario.machine());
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
      onEnd.accept(RequestEnding.completedAt(0));
    }
  }
}
