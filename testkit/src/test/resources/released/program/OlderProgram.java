package older;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import snsim.api.ClassFigures;
import snsim.api.Forecast;
import snsim.api.Interval;
import snsim.api.PeriodFigures;
import snsim.api.PointFigures;
import snsim.api.Ranking;
import snsim.api.Results;
import snsim.api.Simulator;
import snsim.policy.JoinPolicy;
import snsim.policy.PolicyDefinition;
import snsim.testkit.ControlKit;
import snsim.testkit.SimulationKit;
import snsim.testkit.SubmittedQuery;

/** Uses the Java API and the test kit, and returns what they answered. It writes into a folder. */
public final class OlderProgram implements Function<Path, Map<String, Object>> {
  private static final String QUEUE =
      """
      run { warmup = 10s, duration = 400s }
      machine { nodes = 1, cpu.discipline = fcfs }
      workload.jobs { arrivals.rate = 50, steps = [{ cpu = 10ms }] }
      """;

  private static final PolicyDefinition<JoinPolicy> ODD_NODES =
      PolicyDefinition.of(
          JoinPolicy.class,
          "odd-nodes",
          "Nodes 1, 3 and 5.",
          settings -> (operator, machine, random) -> List.of(1, 3, 5));

  @Override
  public Map<String, Object> apply(Path folder) {
    Map<String, Object> answers = new TreeMap<>();
    Simulator queue = Simulator.text(QUEUE).jobs(1).partitions(1);

    Forecast forecast = queue.predict().get(0);
    answers.put("predicted seconds", forecast.classes().get("jobs").responseSeconds());
    answers.put("predicted cpu", forecast.utilization().get("cpu"));

    Results results = queue.runInto(folder);
    PointFigures point = results.points().get(0);
    PeriodFigures period = point.measured();
    ClassFigures jobs = period.workloadClass("jobs");
    Interval time = jobs.responseTime();
    answers.put("status", point.status());
    answers.put("seconds", time.mean());
    answers.put("p95", jobs.p95());
    answers.put("throughput", jobs.throughput().mean());
    answers.put("cpu", period.utilization().get("cpu").mean());
    answers.put("cpu seconds", jobs.timeSpent().get("cpu"));
    answers.put("disk reads", jobs.means().get("disk_reads"));
    answers.put(
        "interval holds mean", new Interval(time.mean(), time.ci95()).contains(time.mean()));

    Simulator sweep =
        queue
            .set("run.duration", "50s")
            .set("sweep.variants.speed", "{ slow {}, fast { machine.cpu.speed = 200% } }");
    Ranking ranking = sweep.run().rankings().get(0);
    answers.put("best", sweep.check().get(ranking.places().get(0).point()).get("speed"));

    String joins = ControlKit.JOINS + "control.join-policy = odd-nodes\n";
    ControlKit control = ControlKit.start(joins, ODD_NODES);
    SubmittedQuery query =
        control.report(1, 0.5, 0.1, 49).advance(Duration.ofMillis(100)).submit("joins");
    answers.put("nodes", query.nodes());
    answers.put(
        "degree",
        SimulationKit.run(joins + "run { warmup = 0s, duration = 20s }", ODD_NODES)
            .meanJoinDegree("joins"));
    return answers;
  }
}
