package snsim.predict;

import java.util.List;
import java.util.Map;
import snsim.control.registry.Policies;
import snsim.kernel.Model;
import snsim.kernel.engine.ActorHost;
import snsim.kernel.engine.Engine;
import snsim.kernel.engine.LocalEngine;
import snsim.kernel.engine.Partitioning;
import snsim.kernel.engine.RunReading;
import snsim.kernel.engine.Threading;
import snsim.node.machine.MachineModel;
import snsim.node.meter.Counter;
import snsim.node.meter.MeterReading;
import snsim.node.query.profile.OperatorProfile;
import snsim.node.query.profile.QueryProfile;
import snsim.workload.scenario.Scenario;

/** What the meters and profiles say after a simulation of a scenario with one class. */
record SimulatedRequests(RunReading reading) {
  private static final ActorHost HOST = new ActorHost();

  /** Simulates the class's first request alone, on a cold machine. */
  static SimulatedRequests first(Scenario scenario, Scenario withoutArrivals) {
    try (Engine engine = engine(scenario)) {
      engine.advanceTo(1000);
      engine.broadcast(MachineModel.shift(withoutArrivals));
      engine.advanceTo(scenario.run().endNanos());
      return new SimulatedRequests(engine.read());
    }
  }

  /** Simulates the whole run. */
  static SimulatedRequests all(Scenario scenario) {
    try (Engine engine = engine(scenario)) {
      engine.advanceTo(scenario.run().endNanos());
      return new SimulatedRequests(engine.read());
    }
  }

  /** Returns a count for each completed request. */
  double mean(Counter counter) {
    return total(counter) / total(Counter.COMPLETED);
  }

  /** Returns the operators of the first query, in the order of its plan. */
  List<OperatorProfile> operators() {
    return reading.nodes().stream()
        .flatMap(node -> node.notes().stream())
        .filter(QueryProfile.class::isInstance)
        .map(QueryProfile.class::cast)
        .findFirst()
        .orElseThrow()
        .operators();
  }

  private double total(Counter counter) {
    return reading.nodes().stream()
        .mapToDouble(
            node -> node.gauge() instanceof MeterReading meters ? meters.count(0, counter) : 0)
        .sum();
  }

  private static Engine engine(Scenario scenario) {
    Model model = new MachineModel(scenario, 0, Policies.builtIn(), Map.of());
    return new LocalEngine(
        HOST, model, Partitioning.interleaved(model.nodes(), 1), Threading.FASTEST);
  }
}
