package snsim.studies.reproduce.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import snsim.experiment.MeasuredPoint;
import snsim.experiment.StudyOutcome;
import snsim.experiment.TestStudies;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Combination.Scope;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Period;
import snsim.experiment.results.PlanResult;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Status;
import snsim.experiment.results.TimeSeries;
import snsim.workload.reader.Scenarios;
import snsim.workload.reader.SweepPoint;

class MeasuresTest {
  @Test
  void aFindingCanNameEveryDeclaredFigureAndGetsThatFigure() {
    List<Figure> figures = Figure.of(Scope.CLASS, Scope.MACHINE, Scope.POINT, Scope.WINDOW);
    Map<Figure, Estimate> values = new EnumMap<>(Figure.class);
    figures.forEach(figure -> values.put(figure, new Estimate(100 + figure.ordinal(), 1)));
    Observation observation = observationOf(values);

    for (Figure figure : figures) {
      String owner = figure.scope() == Scope.CLASS ? "jobs." : "";
      Measure measure = Measures.named(owner + Measures.nameOf(figure));

      assertThat(measure.of(observation)).as("%s", figure).isEqualTo(values.get(figure));
      assertThat(measure.unit()).isEqualTo(figure.unit);
    }
  }

  @Test
  void executionTimeIsTheResponseTimeWithoutTheWaitForAdmission() {
    Observation observation =
        observationOf(
            Map.of(
                Figure.RESPONSE_TIME, new Estimate(5, 1), Figure.ADMISSION_TIME, Estimate.of(2)));

    assertThat(Measures.named("jobs.execution-time").of(observation)).isEqualTo(Estimate.of(3));
  }

  @SuppressWarnings("NullAway") // These measures read nothing but the point's result.
  private static Observation observationOf(Map<Figure, Estimate> values) {
    Period period =
        new Period(
            0, 1, List.of(new ClassResult("jobs", Status.OK, values, PlanResult.NONE)), values);
    PointResult result =
        new PointResult(
            List.of(),
            Status.OK,
            "",
            period,
            List.of(),
            Map.of(),
            Map.of(),
            TimeSeries.NONE,
            List.of());
    StudyOutcome outcome =
        new StudyOutcome(
            null, List.of(new MeasuredPoint(result, Map.of(), Map.of())), null, List.of());
    SweepPoint point = Scenarios.study(TestStudies.QUEUE).points().get(0);
    return new Observation(new Coordinates(Map.of()), point, outcome, 0, period, null);
  }
}
