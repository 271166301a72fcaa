package snsim.workload.catalog;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import snsim.kernel.random.RandomStream;
import snsim.kernel.random.RandomStreams;
import snsim.workload.catalog.DataPlacer.RelationToPlace;
import snsim.workload.cost.CostModel;
import snsim.workload.cost.RelationReads;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.Placement;
import snsim.workload.scenario.Relation;
import snsim.workload.scenario.Scenario;

/** The database of one replication: every relation's size, nodes and pages. It never changes. */
public final class Catalog {
  private final SortedMap<String, RelationFamily> families = new TreeMap<>();
  private final List<StoredRelation> relations;
  private final List<NodeLayout> layouts;
  private final CostModel costModel;

  /** Draws the sizes, places the relations and lays them out on the disks. */
  public Catalog(Scenario scenario, RandomStreams streams, DataPlacer placer) {
    Machine machine = scenario.machine();
    List<RelationToPlace> requests = requests(scenario, streams);
    List<int[]> nodes = place(requests, placer, streams);
    List<DiskAllocator> allocators =
        IntStream.range(0, machine.nodes())
            .mapToObj(node -> new DiskAllocator(node, machine.hardwareOf(node)))
            .toList();
    for (int id = 0; id < requests.size(); id++) {
      RelationToPlace request = requests.get(id);
      int[] own = nodes.get(id);
      for (int i = 0; i < own.length; i++) {
        long tuples = request.tuples() / own.length + (i < request.tuples() % own.length ? 1 : 0);
        allocators.get(own[i]).add(id, scenario.relation(request.family()), tuples);
      }
    }
    RandomStream fileOrder = streams.stream("file order");
    layouts = allocators.stream().map(allocator -> allocator.layOut(fileOrder)).toList();
    relations = store(scenario, requests, nodes, layouts);
    int first = 0;
    for (String name : scenario.database().keySet()) {
      Relation relation = scenario.relation(name);
      List<StoredRelation> members = relations.subList(first, first + relation.count());
      families.put(name, new RelationFamily(members, relation));
      first += relation.count();
    }
    long usedBlocks = layouts.stream().mapToLong(NodeLayout::usedBlocks).max().orElseThrow();
    costModel = new CostModel(machine, scenario.costs(), usedBlocks);
  }

  private Catalog(Catalog laidOut, Scenario shifted) {
    relations = laidOut.relations;
    layouts = laidOut.layouts;
    costModel = new CostModel(shifted.machine(), shifted.costs(), laidOut.costModel.usedBlocks());
    laidOut.families.forEach(
        (name, family) ->
            families.put(name, new RelationFamily(family.members(), shifted.relation(name))));
  }

  /** Returns the same database with a shifted scenario's skews, and its machine's cost model. */
  public Catalog after(Scenario shifted) {
    return new Catalog(this, shifted);
  }

  /** Returns the relations declared under a name in the scenario. */
  public RelationFamily family(String name) {
    return requireNonNull(families.get(name), name);
  }

  /** Returns every relation, in the order of their ids. */
  public List<StoredRelation> relations() {
    return relations;
  }

  /** Returns the relation with the given id. */
  public StoredRelation relation(int id) {
    return relations.get(id);
  }

  /** Returns the nodes that hold the relation with the given id, in ascending order. */
  public int[] nodesOf(int relation) {
    return relation(relation).nodes();
  }

  /** Returns the cost model for this database. */
  public CostModel costModel() {
    return costModel;
  }

  /** Returns the cost of reading the relation with the given id, with nothing cached. */
  public RelationReads coldReads(int relation) {
    return RelationReads.cold(costModel, relation(relation).fragmentSize());
  }

  /** Returns what lies where on a node. */
  public NodeLayout layout(int node) {
    return layouts.get(node);
  }

  private static List<RelationToPlace> requests(Scenario scenario, RandomStreams streams) {
    List<RelationToPlace> requests = new ArrayList<>();
    for (String name : scenario.database().keySet()) {
      Relation relation = scenario.relation(name);
      RandomStream sizes = streams.stream("sizes of " + name);
      Placement placement = relation.placement();
      double[] heat = RelationFamily.probabilities(relation);
      for (int i = 0; i < heat.length; i++) {
        long tuples =
            relation.evenSizes()
                ? relation.evenTuples(i)
                : sizes.nextLong(relation.tuples(), relation.largestTuples() + 1);
        requests.add(
            new RelationToPlace(
                name,
                heat.length == 1 ? name : name + "#" + i,
                placement.strategy(),
                scenario.machine().nodesOf(placement.nodes()),
                Declustering.degree(scenario, relation, tuples),
                tuples,
                heat[i]));
      }
    }
    return requests;
  }

  /** Whether the relation lies on only some nodes of its group, so that there is a choice. */
  private static boolean isPartial(RelationToPlace request) {
    return request.degree() < request.candidates().size();
  }

  /** Returns each relation's nodes, in ascending order. */
  private static List<int[]> place(
      List<RelationToPlace> requests, DataPlacer placer, RandomStreams streams) {
    List<RelationToPlace> partial = requests.stream().filter(Catalog::isPartial).toList();
    Iterator<int[]> chosen = placer.place(partial, streams.stream("placement")).iterator();
    List<int[]> nodes = new ArrayList<>();
    for (RelationToPlace request : requests) {
      nodes.add(
          isPartial(request)
              ? Arrays.stream(chosen.next()).sorted().toArray()
              : request.candidates().toArray());
    }
    return nodes;
  }

  /** Gathers each relation's fragments from the nodes. */
  private static List<StoredRelation> store(
      Scenario scenario,
      List<RelationToPlace> requests,
      List<int[]> nodes,
      List<NodeLayout> layouts) {
    List<List<Fragment>> fragments = new ArrayList<>();
    requests.forEach(request -> fragments.add(new ArrayList<>()));
    for (NodeLayout layout : layouts) {
      layout.fragments().forEach(fragment -> fragments.get(fragment.relation()).add(fragment));
    }
    List<StoredRelation> stored = new ArrayList<>();
    for (int id = 0; id < requests.size(); id++) {
      RelationToPlace request = requests.get(id);
      Relation relation = scenario.relation(request.family());
      List<Fragment> own = List.copyOf(fragments.get(id));
      stored.add(
          new StoredRelation(id, request.name(), relation, request.tuples(), own, nodes.get(id)));
    }
    return List.copyOf(stored);
  }
}
