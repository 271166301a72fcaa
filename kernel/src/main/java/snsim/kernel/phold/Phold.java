package snsim.kernel.phold;

import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import snsim.kernel.ActorTree;
import snsim.kernel.Model;
import snsim.kernel.Node;
import snsim.kernel.Port;
import snsim.kernel.Portable;
import snsim.kernel.SimActor;
import snsim.kernel.Time;
import snsim.kernel.random.RandomStream;
import snsim.kernel.random.RandomStreams;

/**
 * PHOLD, the usual benchmark of parallel simulators. Each process is an actor with its own random
 * stream. It passes each event on after 1 + Exp(1) time units: to a uniformly random process with
 * probability 0.25, and otherwise to itself.
 */
public record Phold(int processes, int eventsEach, long seed) implements Model {
  /** One time unit, which is also the lookahead. */
  public static final long UNIT_NANOS = Time.MILLISECOND;

  /** The probability that an event goes to a random process. */
  public static final double REMOTE = 0.25;

  private static final Port<Token> PORT = new Port<>(0, "process");
  private static final Token TOKEN = new Token();

  /** The only message. */
  record Token() implements Portable {}

  @Override
  public int nodes() {
    return processes;
  }

  @Override
  public long lookaheadNanos() {
    return UNIT_NANOS;
  }

  @Override
  public ActorTree<?> build(Node node) {
    RandomStream random = new RandomStreams(seed, 0).stream(node.id(), "", "phold");
    return ActorTree.of(PORT, new LogicalProcess(node, random, this));
  }

  private static final class LogicalProcess extends SimActor<Token> {
    private final RandomStream random;
    private final ZigguratSampler.Exponential exponential;
    private final int processes;

    LogicalProcess(Node node, RandomStream random, Phold model) {
      super(node);
      this.random = random;
      this.exponential = ZigguratSampler.Exponential.of(random);
      this.processes = model.processes();
      for (int i = 0; i < model.eventsEach(); i++) {
        node.schedule(delay(), PORT, TOKEN);
      }
    }

    @Override
    protected boolean onMessage(Token token) {
      if (random.nextDouble() < REMOTE) {
        node.sendTo(random.nextInt(processes), delay(), PORT, token);
      } else {
        node.schedule(delay(), PORT, token);
      }
      return true;
    }

    private long delay() {
      return UNIT_NANOS + (long) (UNIT_NANOS * exponential.sample());
    }
  }
}
