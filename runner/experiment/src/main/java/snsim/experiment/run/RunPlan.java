package snsim.experiment.run;

import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import snsim.control.registry.Policies;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Model;
import snsim.kernel.Time;
import snsim.node.machine.MachineModel;
import snsim.node.trace.TracedModel;
import snsim.workload.reader.Shift;
import snsim.workload.reader.Study;
import snsim.workload.reader.SweepPoint;
import snsim.workload.scenario.Scenario;
import snsim.workload.trace.TraceRows;

/**
 * A run's request with its scenario parsed. Every JVM makes the same plan from the same request.
 *
 * @param point what the request's text says
 */
public record RunPlan(RunRequest request, Policies policies, SweepPoint point) {
  /** Parses a request's scenario. */
  public static RunPlan of(RunRequest request, Policies policies) {
    Study study = policies.reader().readText(request.scenario(), "the run's scenario", List.of());
    return new RunPlan(request, policies, study.points().get(0));
  }

  /** Returns the scenario that holds at the start. */
  public Scenario scenario() {
    return point.scenario();
  }

  /** Returns the shifts in time order. */
  public List<Shift> shifts() {
    return point.shifts();
  }

  /** Lays out the machine as it is at time 0. */
  public Model model() {
    Model machine = new MachineModel(scenario(), request.replication(), policies, traces());
    return request.trace().isOn() ? new TracedModel(machine, request.trace()) : machine;
  }

  /** Returns the rows of each class that replays a trace, by the class's name. */
  SortedMap<String, TraceRows> traces() {
    SortedMap<String, TraceRows> traces = new TreeMap<>();
    request.files().forEach(file -> traces.put(file.name(), new TraceRows(file.content())));
    return traces;
  }

  /** Returns the message to broadcast for the shift, or the step of a ramp, at the given time. */
  public AddressedMessage<?> shiftAt(long timeNanos) {
    return MachineModel.shift(point.scenarioAt(timeNanos));
  }

  /** Returns the time at which the run is to be cut short, or never. */
  long stopNanos() {
    return Objects.requireNonNullElse(scenario().run().stopAtNanos(), Time.NEVER);
  }
}
