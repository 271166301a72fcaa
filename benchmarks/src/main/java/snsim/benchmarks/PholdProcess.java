package snsim.benchmarks;

import java.util.Arrays;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import snsim.kernel.phold.Phold;
import snsim.kernel.random.RandomStream;
import snsim.kernel.random.RandomStreams;

/**
 * A PHOLD process for the other Java simulators. It draws the same random numbers as snsim's
 * process, at the same cost.
 */
final class PholdProcess {
  private final int id;
  private final int processes;
  private final RandomStream random;
  private final ZigguratSampler.Exponential exponential;

  private PholdProcess(int id, Phold model) {
    this.id = id;
    this.processes = model.processes();
    this.random = new RandomStreams(model.seed(), 0).stream(id, "", "phold");
    this.exponential = ZigguratSampler.Exponential.of(random);
  }

  static PholdProcess[] of(Phold model) {
    PholdProcess[] all = new PholdProcess[model.processes()];
    Arrays.setAll(all, id -> new PholdProcess(id, model));
    return all;
  }

  int destination() {
    return random.nextDouble() < Phold.REMOTE ? random.nextInt(processes) : id;
  }

  /** Returns a delay in time units. */
  double delay() {
    return 1 + exponential.sample();
  }
}
