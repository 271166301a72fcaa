package snsim.kernel.engine;

import snsim.kernel.Model;

/**
 * Runs the tests' models with a thread for each partition, in one actor system of daemon threads.
 */
abstract class EngineFixture {
  static final ActorHost HOST = new ActorHost();

  static Engine engine(Model model, int partitions) {
    Partitioning partitioning = Partitioning.interleaved(model.nodes(), partitions);
    return new LocalEngine(HOST, model, partitioning, Threading.ONE_EACH);
  }

  static RunReading run(Model model, int partitions, long endNanos) {
    try (Engine engine = engine(model, partitions)) {
      engine.advanceTo(endNanos);
      return engine.read();
    }
  }
}
