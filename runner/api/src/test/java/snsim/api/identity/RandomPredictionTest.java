package snsim.api.identity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import snsim.experiment.TestStudies;
import snsim.experiment.results.Resource;
import snsim.predict.PhasePrediction;
import snsim.predict.Prediction;
import snsim.predict.Predictor;
import snsim.workload.reader.Study;

class RandomPredictionTest {
  @Test
  void aGeneratedScenarioHasSoundFiguresUnlessItIsOverloaded() {
    for (int seed = 1; seed <= Integer.getInteger("scenarios", 15); seed++) {
      String text = RandomScenario.valid(seed);
      Study study = TestStudies.POLICIES.reader().readText(text, "generated", List.of());
      for (PhasePrediction phase :
          PhasePrediction.of(study, new Predictor(TestStudies.POLICIES, study))) {
        Prediction prediction = phase.prediction();
        assertThat(prediction.utilization(Resource.CPU)).as(text).isFinite();
        assertThat(prediction.utilization(Resource.DISK)).as(text).isFinite();
        for (Prediction.ClassPrediction each : prediction.classes()) {
          assertThat(each.standAloneSeconds()).as(text).isFinite().isNotNegative();
          // The bottleneck's figure is a mean over the nodes that are 85% as busy as the busiest.
          assertThat(each.responseSeconds() >= 0 || prediction.bottleneck().utilization() >= 0.85)
              .as(text)
              .isTrue();
          assertThat(each.warnings()).as(text).noneMatch(warning -> warning.responseSeconds() < 0);
        }
      }
    }
  }
}
