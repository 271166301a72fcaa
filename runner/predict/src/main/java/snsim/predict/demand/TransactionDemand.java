package snsim.predict.demand;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import snsim.workload.catalog.RelationFamily;
import snsim.workload.catalog.StoredRelation;
import snsim.workload.cost.CostModel;
import snsim.workload.cost.DiskAccessKind;
import snsim.workload.scenario.DebitCredit;
import snsim.workload.scenario.NodeRange;
import snsim.workload.scenario.Transaction;
import snsim.workload.scenario.TupleAccess;
import snsim.workload.scenario.UpdateStatement;

/** The work of a transaction that meets no conflict: its accesses, messages and commit. */
final class TransactionDemand {
  /** Nodes whose buffers fare alike, and their share of the look-ups. */
  private record LikeNodes(NodeShares nodes, double share, BufferModel buffer) {}

  private final Platform platform;
  private final CacheHits caches;
  private final Transaction transaction;
  private final CostModel model;
  private final NodeShares data;
  private final NodeShares home;
  private final boolean local;
  private final List<LikeNodes> lookedUpAt = new ArrayList<>();

  TransactionDemand(
      Platform platform,
      LoadConditions conditions,
      CacheHits caches,
      Transaction transaction,
      NodeShares arrivals) {
    this.platform = platform;
    this.caches = caches;
    this.transaction = transaction;
    model = platform.model();
    NodeShares holders = holdersOf(platform.catalog().family(transaction.relation()));
    local = transaction.runsAtItsData();
    TupleAccess access = transaction.access();
    NodeShares atData = access.hasHotNodes() ? holders : routed(arrivals, holders);
    home = local ? atData : arrivals;
    data = local ? home : holders;
    if (access.hasHotNodes()) {
      NodeRange hot = platform.scenario().machine().nodesOf(access.hotNodes());
      addLikeNodes(hot::contains, conditions);
      addLikeNodes(node -> !hot.contains(node), conditions);
    } else {
      int typical = likeliest(transaction.relation()).nodes()[0];
      lookedUpAt.add(new LikeNodes(data, 1, new BufferModel(platform, conditions, typical)));
    }
  }

  private void addLikeNodes(IntPredicate among, LoadConditions conditions) {
    int[] nodes =
        IntStream.range(0, platform.nodes())
            .filter(node -> among.test(node) && data.shares()[node] > 0)
            .toArray();
    double share = IntStream.of(nodes).mapToDouble(node -> data.shares()[node]).sum();
    double[] shares = new double[platform.nodes()];
    IntStream.of(nodes).forEach(node -> shares[node] = data.shares()[node] / share);
    if (nodes.length > 0) {
      BufferModel buffer = new BufferModel(platform, conditions, nodes[0]);
      lookedUpAt.add(new LikeNodes(new NodeShares(shares, 1), share, buffer));
    }
  }

  void addTo(ServiceDemand work) {
    work.add(new WorkItem(home, model.beginAndEnd(), 2), 1, 1);
    DebitCredit tables = transaction.debitCredit();
    UpdateStatement statement = transaction.updateStatement();
    if (tables != null) {
      addDebitCredit(work, tables);
    } else if (statement != null) {
      addStatement(work, statement);
    } else {
      double remote = local ? 0 : home.remoteShare(data);
      int reads = transaction.selects() - transaction.updates();
      int tupleBytes = likeliest(transaction.relation()).settings().tupleSizeBytes();
      lookUp(work, transaction.relation(), transaction.selects(), transaction.updates());
      exchange(work, remote * transaction.selects(), remote * reads * tupleBytes, 1);
      commit(
          work,
          remote * nodesAmong(transaction.selects()),
          remote * nodesAmong(transaction.updates()),
          transaction.updates() > 0);
    }
  }

  private void addDebitCredit(ServiceDemand work, DebitCredit tables) {
    lookUp(work, transaction.relation(), 1, 1);
    lookUp(work, tables.tellers(), 1, 1);
    lookUp(work, tables.branches(), 1, 1);
    double newPages = 1.0 / likeliest(tables.history()).fragments().get(0).tuplesPerPage();
    WorkItem append = new WorkItem(home, model.selectingTuple(0) + model.writing(1), 2);
    append.transfer(DiskAccessKind.RANDOM_READ, newPages);
    append.transfer(DiskAccessKind.BACKGROUND_WRITE, newPages);
    work.add(append, 1, 1);
    double remote = tables.remoteAccounts() * home.remoteShare(data);
    exchange(work, remote, 0, 1);
    commit(work, remote, remote, true);
  }

  private void addStatement(ServiceDemand work, UpdateStatement statement) {
    StoredRelation relation = likeliest(transaction.relation());
    double degree = local ? 1 : relation.degree();
    double written = relation.tuples() * statement.selectivity() * degree / relation.degree();
    WorkItem item = new WorkItem(data.withDegree(degree), model.writing(written), 0);
    double pages =
        caches
            .reads(relation, (double) relation.fragmentSize().pages())
            .scan(item, degree, statement.index(), false, written, true);
    work.counts().scannedPages.merge(relation.id(), pages, Double::sum);
    item.transfer(DiskAccessKind.BACKGROUND_WRITE, Math.min(pages, written));
    work.add(item, 1, 1 / degree);
    double others = local ? 0 : degree * home.remoteShare(data);
    exchange(work, others, 0, others);
    commit(work, others, others, true);
  }

  private void lookUp(ServiceDemand work, String family, double count, double updates) {
    lookedUpAt.forEach(at -> lookUp(work, family, at, at.share() * count, at.share() * updates));
  }

  private void lookUp(
      ServiceDemand work, String family, LikeNodes at, double count, double updates) {
    BufferModel buffer = at.buffer();
    StoredRelation relation = likeliest(family);
    double each = model.selectingTuple(relation.fragmentSize().indexLevels());
    double turns = count * (model.costs().startScan() > 0 ? 2 : 1);
    WorkItem item = new WorkItem(at.nodes(), count * each + model.writing(updates), turns);
    double misses = buffer.indexMisses(family) + buffer.dataMisses(family);
    caches.reads(relation, 0).missed(item, count * misses);
    item.transfer(DiskAccessKind.BACKGROUND_WRITE, updates * buffer.dataMisses(family));
    work.add(item, 1, 1);
  }

  /**
   * Adds messages from the transaction's home node to others, and their answers, {@code atOnce} at
   * a time.
   */
  private void exchange(ServiceDemand work, double count, double answerBytes, double atOnce) {
    WorkItem here = new WorkItem(home);
    WorkItem there = new WorkItem(data);
    model.send(here, there, count, 0);
    model.send(there, here, count, answerBytes);
    double critical = 1 / Math.max(1, atOnce);
    work.add(here, 1, 1);
    work.add(there, 1, critical);
    work.travel(2 * count * critical, model.latencySeconds());
  }

  private void commit(ServiceDemand work, double others, double otherWriters, boolean writes) {
    exchange(work, others, 0, others);
    exchange(work, otherWriters, 0, otherWriters);
    force(work, data, 2 * otherWriters, 1 / Math.max(1, otherWriters));
    force(work, home, writes ? 1 : 0, 1);
  }

  private void force(ServiceDemand work, NodeShares where, double count, double critical) {
    WorkItem item = new WorkItem(where);
    work.delay(count * critical * model.forceLog(item, count));
    work.add(item, 1, critical);
    work.counts().logWrites += count;
    work.counts().awaitedLogWrites += count * critical;
  }

  /** Returns the expected number of different nodes that so many accesses go to. */
  private double nodesAmong(int accesses) {
    double nodes = 0;
    for (double share : data.shares()) {
      nodes += 1 - StrictMath.pow(1 - share, accesses);
    }
    return nodes;
  }

  private NodeShares holdersOf(RelationFamily family) {
    double[] shares = new double[platform.nodes()];
    for (int member = 0; member < family.members().size(); member++) {
      StoredRelation relation = family.members().get(member);
      for (int node : relation.nodes()) {
        shares[node] +=
            family.probability(member)
                * FragmentPopularity.on(
                        node, relation, transaction.access(), platform.scenario().machine())
                    .share();
      }
    }
    return new NodeShares(shares, 1);
  }

  /**
   * A local transaction that arrives at a node without its relation is sent to a node that has it.
   */
  private static NodeShares routed(NodeShares arrivals, NodeShares holders) {
    double[] shares = new double[holders.shares().length];
    double strays = 0;
    for (int node = 0; node < shares.length; node++) {
      strays += holders.shares()[node] > 0 ? 0 : arrivals.shares()[node];
    }
    for (int node = 0; node < shares.length; node++) {
      double own = holders.shares()[node] > 0 ? arrivals.shares()[node] : 0;
      shares[node] = own + strays * holders.shares()[node];
    }
    return new NodeShares(shares, 1);
  }

  private StoredRelation likeliest(String family) {
    return platform.catalog().family(family).likeliest();
  }
}
