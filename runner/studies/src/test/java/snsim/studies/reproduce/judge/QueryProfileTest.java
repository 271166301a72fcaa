package snsim.studies.reproduce.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import snsim.experiment.results.OperatorResult;
import snsim.studies.reproduce.judge.QueryProfile.Transfer;

class QueryProfileTest {
  @Test
  void thePeakAddsTheMeanRatesOfTransfersThatOverlap() {
    List<Transfer> transfers =
        List.of(
            new Transfer(100, 0, 10),
            new Transfer(60, 4, 6),
            new Transfer(70, 6, 8),
            new Transfer(44, 10, 11));

    assertThat(QueryProfile.peak(transfers)).isEqualTo(10 + 35);
  }

  @Test
  void aSortSendsOnlyOnceItsReceiverHasBegun() {
    OperatorResult sort = new OperatorResult("sort", List.of(), 1, 0, 0, 10, 0, 0, 500);
    OperatorResult join = new OperatorResult("join", List.of(0), 1, 0, 8, 11, 0, 0, 0);

    assertThat(QueryProfile.traffic(List.of(sort, join))).containsExactly(new Transfer(500, 8, 10));
  }
}
