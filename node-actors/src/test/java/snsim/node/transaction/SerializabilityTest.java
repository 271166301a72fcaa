package snsim.node.transaction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import snsim.kernel.random.RandomStream;
import snsim.node.lock.LockProtocol;
import snsim.node.machine.TestRun;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;

/** Random mixes of transactions, statements and scans fight over a tiny table, and then drain. */
@Tag("slow")
@net.jqwik.api.Tag("slow")
class SerializabilityTest {
  private static final List<String> CLASSES = List.of("a", "b", "statements", "scans");

  @Property(tries = 25, seed = "7", shrinking = ShrinkingMode.OFF)
  void everyHistoryIsSerializableEveryRequestEndsAndEveryLockIsReleased(@ForAll long seed) {
    String hocon = workload(new RandomStream(seed));
    History history = new History(hocon);
    TestRun run = TestRun.of(hocon, 1, node -> new SpyNode(node, history));

    assertThat(history.isConflictSerializable()).as(hocon).isTrue();
    assertThat(history.unreleased()).as(hocon).isZero();
    for (String name : CLASSES) {
      assertThat(run.total(name, Counter.COMPLETED))
          .as(hocon)
          .isPositive()
          .isEqualTo(run.total(name, Counter.ARRIVED));
    }
    assertThat(run.meters(0).level(Gauge.LOCK_QUEUE)).isZero();
  }

  @Property(tries = 4, seed = "8", shrinking = ShrinkingMode.OFF)
  void partitionsChangeNoEvent(@ForAll long seed) {
    String hocon = workload(new RandomStream(seed));
    assertThat(TestRun.of(hocon, 3).fingerprint()).isEqualTo(TestRun.of(hocon).fingerprint());
  }

  @Test
  void withoutItsLocksTheSameKindOfWorkloadIsNotSerializable() {
    String hocon = workload(new RandomStream(1));
    History history = new History(hocon);
    SpyNode.Observer grantAll =
        (node, message) -> {
          if (message instanceof LockProtocol.AcquireLock lock) {
            node.send(lock.granted());
            return false;
          }
          return history.sees(node, message);
        };
    TestRun.of(hocon, 1, node -> new SpyNode(node, grantAll));
    assertThat(history.isConflictSerializable()).isFalse();
  }

  private static String workload(RandomStream random) {
    return """
        seed = %d
        run { warmup = 0s, duration = 60s }
        machine {
          nodes = %d, multiprogramming-level = %d, locks.granularity = %s, log.write-time = 1ms
          cpu { mips = 100, discipline = %s }
        }
        database.t { tuples = %d, tuple-size = 2000B, indexes = [clustered, unclustered] }
        control { deadlock-interval = %s, report-interval = 10s }
        workload {
          a { arrivals { terminals = 6, think-time = 5ms }, transaction { %s } }
          b { arrivals { terminals = 3, think-time = 5ms }, transaction { %s }, priority.cpu = 1 }
          statements {
            arrivals { terminals = 2, think-time = 50ms }
            transaction { relation = t, update-statement { selectivity = 10%%, %s } }
          }
          scans {
            arrivals { terminals = 2, think-time = 50ms }
            query.scan { relation = t, selectivity = 30%%, %s }
          }
        }
        shifts = [{ at = 1s, set.workload {
          a.arrivals.terminals = 0, b.arrivals.terminals = 0
          statements.arrivals.terminals = 0, scans.arrivals.terminals = 0
        } }]
        """
        .formatted(
            random.nextInt(1000),
            random.nextInt(1, 5),
            random.nextInt(2, 12),
            oneOf(random, "tuple", "page"),
            oneOf(random, "fcfs", "round-robin"),
            random.nextInt(10, 80),
            oneOf(random, "300us", "5ms", "40ms"),
            transaction(random),
            transaction(random),
            oneOf(random, "", "index = clustered", "index = unclustered"),
            oneOf(random, "", "index = clustered", "index = unclustered"));
  }

  private static String transaction(RandomStream random) {
    int selects = random.nextInt(2, 6);
    return "relation = t, selects = %d, updates = %d, locality = %s, access.pattern = %s"
        .formatted(
            selects,
            random.nextInt(1, selects + 1),
            oneOf(random, "any", "any", "local"),
            oneOf(random, "uniform", "zipf", "hot-spot"));
  }

  private static String oneOf(RandomStream random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
