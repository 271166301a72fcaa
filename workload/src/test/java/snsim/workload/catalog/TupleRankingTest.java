package snsim.workload.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snsim.kernel.random.RandomStreams;
import snsim.workload.reader.Scenarios;
import snsim.workload.scenario.NodeRange;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.TupleAccess;

class TupleRankingTest {
  private static final TupleAccess ZIPF =
      new TupleAccess(TupleAccess.Pattern.ZIPF, 1, 0.2, 0.8, 0, "hot");

  /** The relation lies on nodes 1 to 5. Where no hot node has a tuple, all count as hot. */
  @ParameterizedTest
  @CsvSource({
    "23, 0, 6, 23",
    "23, 2, 4, 10",
    "23, 3, 6, 13",
    "23, 0, 2, 5",
    "23, 0, 1, 23",
    "2, 2, 5, 1",
    "2, 4, 6, 2"
  })
  void everyTupleHasOneRankAndThoseOnTheHotNodesComeFirst(
      int tuples, int from, int to, int onHotNodes) {
    Scenario scenario =
        Scenarios.parse(
            """
            machine { nodes = 6, groups { data.from = 1, hot { from = %s, to = %s } } }
            database.t { tuples = %s, placement.nodes = data }
            workload.a { arrivals.rate = 1, transaction.relation = t }
            """
                .formatted(from, to, tuples));
    StoredRelation relation =
        new Catalog(scenario, new RandomStreams(1, 0), DataPlacer.inTurn()).relation(0);
    NodeRange hot = new NodeRange(from, to);

    TupleRanking ranking = TupleRanking.of(relation, ZIPF, scenario.machine());

    assertThat(ranking.tuplesOnHotNodes()).isEqualTo(onHotNodes);
    Set<List<Long>> places = new HashSet<>();
    for (long rank = 0; rank < tuples; rank++) {
      Fragment fragment = ranking.fragmentOf(rank);
      long inFragment = ranking.rankInFragment(rank);
      TupleRanking.FragmentRanks ranks = ranking.ranksOn(fragment.node());
      assertThat(inFragment).isBetween(0L, fragment.tuples() - 1);
      assertThat(ranks.first() + inFragment * ranks.stride()).isEqualTo(rank);
      if (onHotNodes < tuples) {
        assertThat(hot.contains(fragment.node())).isEqualTo(rank < onHotNodes);
      }
      places.add(List.of((long) fragment.node(), inFragment));
    }
    assertThat(places).hasSize(tuples);
  }
}
