package snsim.workload.planner;

import static java.util.Objects.requireNonNull;

import snsim.kernel.random.RandomStreams;
import snsim.workload.catalog.Catalog;
import snsim.workload.catalog.DataPlacer;
import snsim.workload.plan.QueryPlan;
import snsim.workload.reader.Scenarios;
import snsim.workload.scenario.Scenario;

/** Plans the query of class {@code q} on four nodes, with no simulation. */
public record Plans(QueryPlan plan, Catalog catalog) {
  /** With 20 tuples to a page, A fills 400 pages and B 800. */
  private static final String BASE =
      """
      machine { nodes = 4, memory = 4MiB }
      database {
        A { tuples = 8000, indexes = [clustered, unclustered] }
        B { tuples = 16000, indexes = [clustered] }
      }
      workload.q.arrivals.rate = 1
      """;

  /** Plans the query with the given keys, in a scenario changed by any further lines. */
  public static Plans of(String query, String... lines) {
    Scenario scenario =
        Scenarios.parse(BASE + "workload.q.query { " + query + " }\n" + String.join("\n", lines));
    Catalog catalog = new Catalog(scenario, new RandomStreams(1, 0), DataPlacer.inTurn());
    return new Plans(
        Planner.plan(requireNonNull(scenario.workloadClass("q").query()), scenario, catalog, 0),
        catalog);
  }
}
