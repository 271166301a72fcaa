package snsim.live;

import com.typesafe.config.ConfigUtil;
import java.util.List;
import snsim.api.files.Json;
import snsim.control.registry.Policies;
import snsim.control.registry.PolicyRules;
import snsim.experiment.results.DecimalText;
import snsim.kernel.Time;
import snsim.workload.reader.Shift;
import snsim.workload.reader.Study;
import snsim.workload.reader.SweepPoint;
import snsim.workload.scenario.Arrivals;
import snsim.workload.scenario.ClassRoster;
import snsim.workload.scenario.Scenario;

/**
 * The answer to {@code GET /api/scenario}: the settings that the dashboard offers to shift, with
 * their present values.
 */
record ScenarioJson(Study study, Policies policies) {
  Json at(long nowNanos) {
    SweepPoint point = study.points().get(0);
    Scenario scenario = ClassRoster.present(point.scenarioAt(nowNanos));
    Json names = new Json();
    for (String kind : List.of("join", "memory", "admission")) {
      names.put(kind, new PolicyRules(policies).names(kind));
    }
    return new Json()
        .put("text", study.text())
        .put("nodes", scenario.machine().nodes())
        .put("classes", scenario.classNames())
        .put("policies", names)
        .put("settings", settings(scenario));
  }

  static Json of(Shift shift) {
    return new Json()
        .put("at_s", Time.seconds(shift.atNanos()))
        .put("changes", shift.changes())
        .put("over_s", Time.seconds(shift.overNanos()));
  }

  private static Json settings(Scenario scenario) {
    Json settings = new Json();
    for (String name : scenario.classNames()) {
      String key = ConfigUtil.joinPath("workload", name, "arrivals") + ".";
      Arrivals arrivals = scenario.workloadClass(name).arrivals();
      if (arrivals.terminals() != null) {
        String think = DecimalText.of(Time.seconds(arrivals.thinkTimeNanos())) + "s";
        settings.put(key + "terminals", arrivals.terminals()).put(key + "think-time", think);
      } else if (arrivals.ratePerNode() != null) {
        settings.put(key + "rate-per-node", arrivals.ratePerNode());
      } else if (arrivals.rate() != null) {
        settings.put(key + "rate", arrivals.rate());
      }
    }
    return settings
        .put("control.join-policy", scenario.control().joinPolicy())
        .put("control.memory-policy", scenario.control().memoryPolicy())
        .put("control.admission-policy", scenario.control().admissionPolicy());
  }
}
