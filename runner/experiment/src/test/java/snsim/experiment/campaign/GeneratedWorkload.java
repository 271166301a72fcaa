package snsim.experiment.campaign;

import java.util.SplittableRandom;

/**
 * A small scenario drawn from a seed. The seeds take turns at the kinds of workload, and each open
 * one has a class named {@code main} whose rate sets the load.
 *
 * @param load the busiest resource's utilization that the rate is to give; 0 if all classes are
 *     closed
 * @param beside another class, which takes a fifth of the CPU; or nothing
 */
record GeneratedWorkload(String kind, String text, double load, String beside) {
  static final double BESIDE_LOAD = 0.2;
  private static final int KINDS = 10;

  GeneratedWorkload(String kind, String text, double load) {
    this(kind, text, load, "");
  }

  static GeneratedWorkload of(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double load = pick(random, 0.1, 0.3, 0.5, 0.7, 0.8, 0.9, 0.95);
    return switch (seed % KINDS) {
      case 0 -> new GeneratedWorkload("open queue", openQueue(random), load);
      case 1 -> new GeneratedWorkload("closed network", closedNetwork(random), 0);
      case 2 -> heavyTail(random, Math.max(load, 0.3));
      case 3 -> new GeneratedWorkload("cold buffer", coldBuffer(random), 0);
      case 4 -> new GeneratedWorkload("locks", locks(random), 0);
      case 5 -> new GeneratedWorkload("open joins", joins(random, "rate = 1"), load);
      case 6 -> new GeneratedWorkload("closed joins", joins(random, terminals(random, 6)), 0);
      case 7 -> priorities(random, Math.max(load, 0.3));
      case 8 -> new GeneratedWorkload("slots", slots(random), load);
      default -> new GeneratedWorkload("many terminals", manyTerminals(random), 0);
    };
  }

  /** Returns the whole scenario at a load, given the main class's time at the busiest resource. */
  String at(double wanted, double demandSeconds) {
    double rate = (wanted - (beside.isEmpty() ? 0 : BESIDE_LOAD)) / demandSeconds;
    return text + beside + "workload.main.arrivals.rate = " + rate + "\n";
  }

  private static String openQueue(SplittableRandom random) {
    return """
        machine { nodes = %s, cpu.count = %s, disks.count = 2 }
        workload.main {
          arrivals.rate = 1
          steps = [{ cpu = %s, distribution = %s }, { disk = %s }]
        }
        """
        .formatted(
            pick(random, 1, 1, 3),
            pick(random, 1, 1, 4),
            pick(random, "20ms", "60ms", "300ms"),
            pick(random, "exponential", "constant"),
            pick(random, "10ms", "50ms"));
  }

  private static String closedNetwork(SplittableRandom random) {
    return """
        machine { nodes = %s, disks.count = 2 }
        workload.main { arrivals { %s }, steps = [{ cpu = %s }, { disk = %s }, { delay = 20ms }] }
        """
        .formatted(
            pick(random, 1, 2),
            terminals(random, 40),
            pick(random, "15ms", "50ms"),
            pick(random, "30ms", "100ms"));
  }

  /** The short requests queue behind rare long ones. */
  private static GeneratedWorkload heavyTail(SplittableRandom random, double load) {
    double seconds = pick(random, 0.2, 1.0, 4.0);
    String text =
        """
        machine.cpu { discipline = %s, quantum = 50ms }
        workload.main { arrivals.rate = 1, steps = [{ cpu = 15ms }] }
        """
            .formatted(pick(random, "fcfs", "fcfs", "round-robin"));
    String beside =
        "workload.long { arrivals.rate = %s, steps = [{ cpu = %ss }] }\n"
            .formatted(BESIDE_LOAD / seconds, seconds);
    return new GeneratedWorkload("heavy tail", text, load, beside);
  }

  /** The buffer takes from a second to a quarter of an hour to fill. */
  private static String coldBuffer(SplittableRandom random) {
    return """
        machine { memory = %s, disks { count = 2, cache-pages = 0 } }
        database.t { tuples = %s, tuple-size = 2KiB }
        workload.main {
          arrivals.rate = %s
          transaction { relation = t, access.pattern = %s }
        }
        """
        .formatted(
            pick(random, "400KiB", "2MiB", "16MiB"),
            pick(random, 400, 2000, 8000),
            pick(random, 10, 20),
            pick(random, "uniform", "zipf", "hot-spot"));
  }

  private static String locks(SplittableRandom random) {
    return """
        machine { nodes = 2, memory = 4MiB, cpu.mips = 2, log.write-time = 20ms }
        database.t { tuples = %s, tuple-size = 100B, resident = 100%% }
        workload.main {
          arrivals { terminals = %s, think-time = %s }
          transaction { relation = t, selects = 2, updates = %s, access.pattern = hot-spot }
        }
        """
        .formatted(
            pick(random, 20, 60, 300),
            pick(random, 4, 10),
            pick(random, "500ms", "1s"),
            pick(random, 1, 2));
  }

  private static String joins(SplittableRandom random, String arrivals) {
    return """
        machine { nodes = 3, memory = %s, cpu.mips = 5, extent-pages = 4 }
        control { join-policy = %s, report-interval = 1s }
        database { a { tuples = 600, tuple-size = 200B }, b { tuples = 1200, tuple-size = 200B } }
        workload.main {
          arrivals { %s }
          query { join { inner.scan.relation = a, outer.scan.relation = b }, result = discard }
        }
        """
        .formatted(
            pick(random, "256KiB", "1MiB"),
            pick(random, "djp-lum", "su-opt-random", "data-nodes"),
            arrivals);
  }

  private static GeneratedWorkload priorities(SplittableRandom random, double load) {
    String text =
        "workload.main { arrivals.rate = 1, steps = [{ cpu = %s }] }\n"
            .formatted(pick(random, "15ms", "80ms"));
    String beside =
        "workload.urgent { arrivals.rate = 10, priority.cpu = 1, steps = [{ cpu = 20ms }] }\n";
    return new GeneratedWorkload("priorities", text, load, beside);
  }

  private static String slots(SplittableRandom random) {
    return """
        machine.multiprogramming-level = %s
        workload.main { arrivals.rate = 1, steps = [{ delay = %s }] }
        """
        .formatted(pick(random, 1, 4), pick(random, "20ms", "100ms", "1s"));
  }

  private static String manyTerminals(SplittableRandom random) {
    return "workload.main { arrivals { terminals = %s, think-time = %s }, steps = [{ cpu = 25ms }] }\n"
        .formatted(pick(random, 100, 300, 1000), pick(random, "2s", "10s", "20s"));
  }

  private static String terminals(SplittableRandom random, int most) {
    return "terminals = %s, think-time = %s"
        .formatted(1 + random.nextInt(most), pick(random, "200ms", "1s", "3s"));
  }

  @SafeVarargs
  private static <T> T pick(SplittableRandom random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
