package snsim.control.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import snsim.control.registry.NodeChoice;
import snsim.control.registry.Policies;
import snsim.kernel.random.RandomStreams;
import snsim.policy.DataPlacementPolicy;
import snsim.policy.RelationView;
import snsim.workload.catalog.Catalog;
import snsim.workload.catalog.DataPlacer.RelationToPlace;
import snsim.workload.scenario.Scenario;

/** Builds a catalog whose relations lie where the data placement policies put them. */
public final class CatalogBuilder {
  private CatalogBuilder() {}

  private record RelationState(
      String name, long pages, double heat, List<Integer> candidates, int degree)
      implements RelationView {
    @Override
    public String toString() {
      return "relation %s: %s pages, heat %s, %s of nodes %s to %s"
          .formatted(
              name, pages, heat, degree, candidates.get(0), candidates.get(candidates.size() - 1));
    }
  }

  /**
   * Lays out one replication's database.
   *
   * @throws snsim.control.registry.PolicyFailure if a policy throws or gives an impossible answer
   */
  public static Catalog catalog(Scenario scenario, RandomStreams streams, Policies policies) {
    return new Catalog(
        scenario,
        streams,
        (requests, random) -> place(requests, scenario, policies, random::nextLong));
  }

  private static List<int[]> place(
      List<RelationToPlace> requests,
      Scenario scenario,
      Policies policies,
      RandomGenerator random) {
    SortedMap<String, List<Integer>> byStrategy = new TreeMap<>();
    for (int i = 0; i < requests.size(); i++) {
      byStrategy.computeIfAbsent(requests.get(i).strategy(), name -> new ArrayList<>()).add(i);
    }
    int[][] nodes = new int[requests.size()][];
    List<Integer> allNodes = IntStream.range(0, scenario.machine().nodes()).boxed().toList();
    for (Map.Entry<String, List<Integer>> strategy : byStrategy.entrySet()) {
      List<Integer> indexes = strategy.getValue();
      List<RelationToPlace> own = indexes.stream().map(requests::get).toList();
      List<RelationView> views = own.stream().map(each -> view(each, scenario, allNodes)).toList();
      var policy = policies.start(DataPlacementPolicy.class, strategy.getKey(), scenario, 0);
      List<List<Integer>> chosen =
          policy.ask(0, views, each -> each.place(views, random), answer -> fault(own, answer));
      for (int i = 0; i < own.size(); i++) {
        nodes[indexes.get(i)] = chosen.get(i).stream().mapToInt(Integer::intValue).toArray();
      }
    }
    return List.of(nodes);
  }

  private static RelationView view(
      RelationToPlace request, Scenario scenario, List<Integer> allNodes) {
    String family = request.family();
    long tuplesPerPage =
        Math.max(
            1, scenario.machine().pageSizeBytes() / scenario.relation(family).tupleSizeBytes());
    return new RelationState(
        request.name(),
        (request.tuples() + tuplesPerPage - 1) / tuplesPerPage,
        request.heat() * AccessHeat.of(family, scenario),
        allNodes.subList(request.candidates().from(), request.candidates().to()),
        request.degree());
  }

  private static Optional<String> fault(
      List<RelationToPlace> requests, List<List<Integer>> answer) {
    if (answer.size() != requests.size()) {
      return Optional.of("placed " + answer.size() + " of " + requests.size() + " relations");
    }
    for (int i = 0; i < requests.size(); i++) {
      RelationToPlace request = requests.get(i);
      Optional<String> fault =
          NodeChoice.fault(answer.get(i), request.candidates(), request.degree());
      if (fault.isPresent()) {
        return fault.map(what -> what + ", for " + request.name());
      }
    }
    return Optional.empty();
  }
}
