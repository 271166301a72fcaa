package snsim.api.identity;

import static snsim.api.identity.Dice.block;

/** Writes shifts and ramps of the machine, of its costs and of the control node's timers. */
final class RandomMachineShifts {
  private final Dice dice;

  RandomMachineShifts(Dice dice) {
    this.dice = dice;
  }

  /** Returns some elements of a list of shifts. */
  String text() {
    StringBuilder shifts = new StringBuilder();
    for (int i = dice.between(0, 4); i > 0; i--) {
      boolean ramp = dice.oneIn(2);
      shifts.append(
          block(
              "",
              dice.set("at", "0s 0.4s 1s 1.7s 2.2s 3.1s"),
              ramp ? dice.set("over", "1ms 0.7s 2s") : "",
              block("set", keys(), ramp ? loads() : limits())));
    }
    return shifts.toString();
  }

  /** These keys may have no number, so a ramp seldom has a line for them. */
  private String limits() {
    return dice.rarely("machine.multiprogramming-level", "1 4 null")
        + dice.rarely("machine.log.write-time", "1ms null")
        + dice.maybe("machine.network.bandwidth", "100kB/s 5MB/s null");
  }

  private String loads() {
    return dice.maybe("workload.first.arrivals.terminals", "0 4 12")
        + dice.rarely("machine.groups.some.cpu.speed", "25% 300%")
        + dice.rarely("machine.disks.speed", "50% 200%")
        + dice.rarely("machine.network.bandwidth", "200kB/s 20MB/s");
  }

  private String keys() {
    return block(
            "machine",
            dice.maybe("memory", "96KiB 128KiB 512KiB 16MiB"),
            dice.rarely("groups.some.memory", "96KiB 4MiB"),
            dice.rarely("cpu.mips", "8 100"),
            dice.rarely("cpu.discipline", "fcfs round-robin"),
            dice.rarely("cpu.quantum", "1ms 20ms"),
            dice.rarely("disks.discipline", "fcfs elevator"),
            dice.rarely("disks.model", "average mechanical solid-state"),
            dice.rarely("disks.read-ahead", "contexts continuous blocking"),
            dice.rarely("disks.access-time", "1ms 20ms"),
            dice.rarely("disks.cache-pages", "0 4 400"),
            dice.rarely("disks.cache-contexts", "0 1 16"),
            dice.rarely("buffer.replacement", "lru love-hate"),
            dice.rarely("buffer.dirty-limit", "0% 100%"),
            dice.rarely("buffer.deferred-pages", "0 16"),
            dice.rarely("buffer.write-behind-pages", "0 8"),
            dice.rarely("buffer.streams-take-frames", "true false"),
            dice.rarely("buffer.cold", "true false"),
            dice.maybe("network.latency", "5ms 8ms 60ms"),
            dice.rarely("network.packet-size", "2KiB 16KiB"),
            dice.rarely("network.flow-control", "true false"))
        + dice.rarely("costs.send-message", "0 100 50000")
        + dice.rarely("costs.lock", "0 800")
        + dice.rarely("control.report-interval", "10ms 1s")
        + dice.rarely("control.deadlock-interval", "30ms 500ms");
  }
}
