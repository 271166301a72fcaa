package snsim.studies.reproduce;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import snsim.control.registry.Policies;
import snsim.experiment.StudyOutcome;
import snsim.experiment.results.PointResult;
import snsim.kernel.engine.SimulationFailure;
import snsim.predict.Predictor;
import snsim.studies.reproduce.judge.Judgement;
import snsim.studies.reproduce.judge.Observation;
import snsim.studies.reproduce.judge.Statement;
import snsim.studies.reproduce.study.PublishedStudy;
import snsim.studies.reproduce.study.PublishedStudy.DoubtedSetting;
import snsim.studies.reproduce.study.PublishedStudy.Finding;
import snsim.studies.reproduce.study.PublishedStudy.StudyExperiment;
import snsim.workload.hocon.HoconSource;
import snsim.workload.reader.Study;
import snsim.workload.reader.SweepPoint;

/**
 * Runs a published study's experiments, and judges its findings.
 *
 * @param quick whether to shorten the runs, and leave out the points that no finding rests on
 * @param sets the user's {@code KEY=VALUE} settings, for every experiment
 * @param simulator runs experiments side by side
 */
public record Reproduction(
    Policies policies,
    boolean quick,
    List<String> sets,
    Function<List<Study>, List<StudyOutcome>> simulator) {

  /** An experiment with its whole sweep, and with only the points that are chosen to run. */
  private record PreparedExperiment(StudyExperiment trial, Study scenario, Study chosen) {}

  /** Runs a study, and with {@code doubts} runs it again under each changed assumption. */
  public ReproducedStudy run(PublishedStudy study, boolean doubts) {
    Map<String, List<Observation>> observations = observe(study, trial -> List.of(), !quick);
    Map<String, List<JudgedFinding>> doubted = new LinkedHashMap<>();
    for (DoubtedSetting doubt : doubts ? study.doubts() : List.<DoubtedSetting>of()) {
      doubted.put(doubt.name(), judge(study, observe(study, doubt::setsFor, false)));
    }
    return new ReproducedStudy(study, observations, judge(study, observations), doubted);
  }

  /**
   * Runs the study's experiments with some settings changed: every point if {@code whole}, and
   * otherwise only the points that the findings need.
   */
  private Map<String, List<Observation>> observe(
      PublishedStudy study, Function<StudyExperiment, List<String>> changes, boolean whole) {
    List<PreparedExperiment> prepared = new ArrayList<>();
    for (StudyExperiment trial : study.experiments()) {
      List<Statement> statements =
          study.findings().stream()
              .flatMap(finding -> finding.statements().stream())
              .filter(statement -> statement.experiment().equals(trial.name()))
              .toList();
      if (!statements.isEmpty()) {
        Study scenario = read(study, trial, changes.apply(trial));
        List<SweepPoint> points =
            scenario.points().stream().filter(each -> whole || needed(each, statements)).toList();
        String name = study.name() + "/" + trial.name();
        Study chosen = scenario.narrowed(name, points);
        prepared.add(new PreparedExperiment(trial, scenario, chosen));
      }
    }
    List<StudyOutcome> outcomes =
        simulator.apply(prepared.stream().map(PreparedExperiment::chosen).toList());
    Map<String, List<Observation>> observations = new LinkedHashMap<>();
    for (int i = 0; i < prepared.size(); i++) {
      observations.put(prepared.get(i).trial().name(), observe(prepared.get(i), outcomes.get(i)));
    }
    return observations;
  }

  private List<Observation> observe(PreparedExperiment experiment, StudyOutcome outcome) {
    Study chosen = experiment.chosen();
    List<PointResult> failures = outcome.summary().failures();
    if (!failures.isEmpty()) {
      throw new SimulationFailure(
          chosen.name() + ": " + String.join("; ", failures.get(0).warnings()), null);
    }
    return Observation.of(chosen.points(), outcome, new Predictor(policies, experiment.scenario()));
  }

  private Study read(PublishedStudy study, StudyExperiment trial, List<String> doubt) {
    String path = "studies/" + study.name() + "/" + trial.name() + ".conf";
    List<String> shorter = quick ? trial.quickSets() : List.of();
    List<String> all = Stream.of(shorter, doubt, sets).flatMap(List::stream).toList();
    HoconSource source =
        HoconSource.ofBundled(path)
            .orElseThrow(() -> new IllegalStateException(path + " is missing"));
    return policies.reader().read(source, all);
  }

  private static boolean needed(SweepPoint point, List<Statement> statements) {
    return Observation.coordinatesOf(point).stream()
        .anyMatch(place -> statements.stream().anyMatch(statement -> statement.needs(place)));
  }

  private static List<JudgedFinding> judge(
      PublishedStudy study, Map<String, List<Observation>> seen) {
    List<JudgedFinding> judged = new ArrayList<>();
    for (Finding finding : study.findings()) {
      List<Judgement> judgements = new ArrayList<>();
      for (Statement each : finding.statements()) {
        judgements.addAll(each.judge(seen.getOrDefault(each.experiment(), List.of())));
      }
      judged.add(new JudgedFinding(finding, judgements));
    }
    return judged;
  }
}
