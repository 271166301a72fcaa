package snsim.experiment.run;

/** Builds the nodes of a run, in this JVM or spread over several. */
@FunctionalInterface
public interface SimulationFactory {
  /** Builds the plan's model, at time 0. */
  Simulation start(RunPlan plan);

  /** Returns how many worker JVMs have held nodes so far. */
  default int workersUsed() {
    return 0;
  }
}
