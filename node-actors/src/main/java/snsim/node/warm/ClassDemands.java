package snsim.node.warm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import snsim.node.buffer.PageUse;
import snsim.node.context.NodeContext;
import snsim.node.warm.TuplePopularity.TupleRange;
import snsim.workload.catalog.BTree;
import snsim.workload.catalog.Fragment;
import snsim.workload.catalog.RelationFamily;
import snsim.workload.catalog.StoredRelation;
import snsim.workload.catalog.TupleRanking;
import snsim.workload.plan.Algorithm;
import snsim.workload.plan.PlanEdge;
import snsim.workload.plan.PlanOperator;
import snsim.workload.plan.QueryPlan;
import snsim.workload.planner.Planner;
import snsim.workload.scenario.Arrivals;
import snsim.workload.scenario.DebitCredit;
import snsim.workload.scenario.IndexKind;
import snsim.workload.scenario.Join;
import snsim.workload.scenario.MultiJoin;
import snsim.workload.scenario.NodeRange;
import snsim.workload.scenario.Operator;
import snsim.workload.scenario.Query;
import snsim.workload.scenario.Scan;
import snsim.workload.scenario.Transaction;
import snsim.workload.scenario.TupleAccess;
import snsim.workload.scenario.UpdateStatement;
import snsim.workload.scenario.WorkloadClass;

/** Works out which of one node's pages the requests of one class use, and how often. */
final class ClassDemands {
  /** The most copies of a skewed pattern that are described in full: fragments, or branches. */
  private static final int MOST_DETAILED = 256;

  /** Of a skewed pattern, so many of the hottest tuples have their unclustered leaves looked up. */
  private static final int HOT_ENTRIES = 2048;

  private static final double FINE_GROWTH = 1.25;
  private static final double COARSE_GROWTH = 3;

  private final NodeContext context;
  private final int node;
  private final int classIndex;
  private final Arrivals arrivals;
  private final NodeRange homes;
  private final List<PageDemand> demands = new ArrayList<>();

  private ClassDemands(NodeContext context, int classIndex, WorkloadClass settings) {
    this.context = context;
    this.classIndex = classIndex;
    node = context.node().id();
    arrivals = settings.arrivals();
    homes = context.scenario().machine().nodesOf(arrivals.nodes());
  }

  static List<PageDemand> of(NodeContext context, int classIndex, WorkloadClass settings) {
    ClassDemands all = new ClassDemands(context, classIndex, settings);
    Query query = settings.query();
    if (query != null) {
      QueryPlan plan = Planner.largest(query, context.scenario());
      Iterator<PlanOperator> indexJoins =
          plan.operators().stream()
              .filter(each -> each.algorithm() instanceof Algorithm.IndexJoin)
              .iterator();
      all.addOperator(query.operator(), plan, indexJoins);
    } else if (settings.transaction() != null) {
      all.addTransaction(settings.transaction());
    }
    return all.demands;
  }

  /** Visits the operators in the plan's order, so each index join meets its planned sizes. */
  private void addOperator(Operator operator, QueryPlan plan, Iterator<PlanOperator> indexJoins) {
    if (operator instanceof Scan scan) {
      int tasks =
          plan.cpuParallelism() == 0 ? context.hardware().cpu().count() : plan.cpuParallelism();
      int stripes = tasks * Algorithm.RelationScan.disksAtOnce(scan.index(), scan.ioParallelism());
      forFragments(
          scan,
          each -> each.scan(scan.index(), scan.selectivity(), stripes, scan.sortTupleIds(), false));
    } else if (operator instanceof MultiJoin tree) {
      addOperator(tree.expand(), plan, indexJoins);
    } else if (operator instanceof Join join
        && join.algorithm() == Join.JoinAlgorithm.NESTED_LOOP
        && join.inner() instanceof Scan inner) {
      addOperator(join.outer(), plan, indexJoins);
      PlanOperator planned = indexJoins.next();
      forFragments(inner, each -> addLookUps(each, inner, plan, planned));
    } else {
      operator.inputs().forEach(input -> addOperator(input, plan, indexJoins));
    }
  }

  private void addLookUps(FragmentDemands reads, Scan inner, QueryPlan plan, PlanOperator join) {
    Fragment fragment = reads.fragment();
    int degree = relationOf(fragment).degree();
    double lookUps = (double) plan.operator(join.producer(0)).output().tuples();
    lookUps /= join.inputs().get(0).flow() == PlanEdge.Flow.BROADCAST ? 1 : degree;
    double fetched =
        inner.selectivity() == 0 ? 0 : join.output().tuples() / inner.selectivity() / degree;
    boolean clustered = inner.index() == IndexKind.CLUSTERED;
    double pages =
        clustered ? Math.min(fetched, lookUps + fetched / fragment.tuplesPerPage()) : fetched;
    reads.descents(
        clustered ? fragment.clustered() : fragment.unclustered(), 0, fragment.tuples(), lookUps);
    reads.tuples(0, fragment.tuples(), pages, PageUse.DATA);
  }

  private void addTransaction(Transaction transaction) {
    boolean local = transaction.locality() == Transaction.Locality.LOCAL;
    ToDoubleFunction<StoredRelation> visits =
        local ? relation -> shareRunHere(relation, transaction) : relation -> 1;
    UpdateStatement statement = transaction.updateStatement();
    if (transaction.debitCredit() != null) {
      addDebitCredit(transaction, transaction.debitCredit());
    } else if (statement != null) {
      forFragments(
          transaction.relation(),
          visits,
          each -> each.scan(statement.index(), statement.selectivity(), 1, false, true));
    } else {
      forFragments(transaction.relation(), visits, each -> addSelects(each, transaction, local));
    }
  }

  private void addSelects(FragmentDemands reads, Transaction transaction, boolean local) {
    StoredRelation relation = relationOf(reads.fragment());
    TupleAccess access = transaction.access();

    TuplePopularity popularity =
        local
            ? TuplePopularity.inRow(access, reads.fragment().tuples())
            : popularityHere(relation, access);
    int copies = relation.settings().count();
    addChoices(reads, popularity, 0, copies, transaction.selects(), transaction.updates());
  }

  private void addDebitCredit(Transaction transaction, DebitCredit tables) {
    StoredRelation branches = context.catalog().family(tables.branches()).members().get(0);
    long banks = branches.isOn(node) ? branches.fragmentOn(node).tuples() : 0;
    if (banks == 0) {
      return;
    }
    double here = shareRunHere(branches, transaction);
    double remote = tables.remoteAccounts();
    double accounts = (1 - remote) * here + remote * banks / branches.tuples();
    forFragments(
        transaction.relation(),
        relation -> accounts,
        each -> addAccounts(each, transaction.access(), banks));
    forFragments(tables.history(), relation -> here, FragmentDemands::append);
    for (String name : List.of(tables.tellers(), tables.branches())) {
      forFragments(name, relation -> here, ClassDemands::addUniformUpdate);
    }
  }

  /** Each branch has a range of the accounts, with the whole pattern of access within it. */
  private static void addAccounts(FragmentDemands reads, TupleAccess access, long branches) {
    long each = reads.fragment().tuples() / branches;
    if (access.pattern() == TupleAccess.Pattern.UNIFORM || branches > MOST_DETAILED) {
      addUniformUpdate(reads);
      return;
    }
    TuplePopularity popularity = TuplePopularity.inRow(access, each);
    for (long branch = 0; branch < branches; branch++) {
      addChoices(reads, popularity, branch * each, (int) branches, 1.0 / branches, 1.0 / branches);
    }
  }

  private static void addUniformUpdate(FragmentDemands reads) {
    Fragment fragment = reads.fragment();
    BTree index = fragment.unclustered() == null ? fragment.clustered() : fragment.unclustered();
    reads.descents(index, 0, fragment.tuples(), 1);
    reads.tuples(0, fragment.tuples(), 1, PageUse.UPDATE);
  }

  /**
   * Adds choices of single tuples, each found through an index if there is one.
   *
   * @param first the fragment's tuple that the pattern counts as its first
   * @param copies how many such patterns there are, which limits the detail that each may have
   */
  private static void addChoices(
      FragmentDemands reads,
      TuplePopularity popularity,
      long first,
      int copies,
      double selects,
      double updates) {
    Fragment fragment = reads.fragment();
    long hotEntries = popularity.access().skewed() ? HOT_ENTRIES / copies : 0;
    long ranked = 0;
    double scattered = 0;
    for (TupleRange range :
        popularity.ranges(copies > MOST_DETAILED ? COARSE_GROWTH : FINE_GROWTH)) {
      long from = first + range.from();
      long to = first + range.to();
      ranked += to - from;
      reads.tuples(from, to, range.chance() * (selects - updates), PageUse.DATA);
      reads.tuples(from, to, range.chance() * updates, PageUse.UPDATE);
      double descents = range.chance() * selects;
      if (fragment.unclustered() == null) {
        reads.descents(fragment.clustered(), from, to, descents);
      } else if (ranked > hotEntries) {
        scattered += descents;
      } else {
        for (long tuple = from; tuple < to; tuple++) {
          long entry = fragment.scatter(tuple);
          reads.descents(fragment.unclustered(), entry, entry + 1, descents / (to - from));
        }
      }
    }
    reads.descents(fragment.unclustered(), 0, fragment.tuples(), scattered);
  }

  private void forFragments(Scan scan, Consumer<FragmentDemands> add) {
    List<String> families = scan.families();
    families.forEach(name -> forFragments(name, relation -> 1.0 / families.size(), add));
  }

  /** Visits this node's fragments of a family, given the visits to a relation once it is picked. */
  private void forFragments(
      String name, ToDoubleFunction<StoredRelation> visits, Consumer<FragmentDemands> add) {
    RelationFamily family = context.catalog().family(name);
    for (Fragment fragment : context.catalog().layout(node).fragments()) {
      int member = fragment.relation() - family.members().get(0).id();
      if (member >= 0 && member < family.members().size() && fragment.tuples() > 0) {
        double weight = family.probability(member) * visits.applyAsDouble(relationOf(fragment));
        add.accept(new FragmentDemands(classIndex, fragment, weight, demands));
      }
    }
  }

  private TuplePopularity popularityHere(StoredRelation relation, TupleAccess access) {
    return TuplePopularity.on(
        node, TupleRanking.of(relation, access, context.scenario().machine()), access);
  }

  /**
   * A local transaction runs where it arrives, unless the relation is not there or has hot nodes.
   */
  private double shareRunHere(StoredRelation relation, Transaction transaction) {
    if (transaction.access().hasHotNodes()) {
      StoredRelation picked =
          transaction.debitCredit() == null
              ? relation
              : context.catalog().family(transaction.relation()).likeliest();
      return popularityHere(picked, transaction.access()).ranges(COARSE_GROWTH).stream()
          .mapToDouble(TupleRange::chance)
          .sum();
    }
    boolean everywhere =
        relation.degree() == context.scenario().machine().nodes()
            && relation.tuples() >= relation.degree();
    double stay =
        everywhere
            ? 1
            : Arrays.stream(relation.nodes())
                .filter(each -> relation.fragmentOn(each).tuples() > 0)
                .mapToDouble(this::shareArrivingAt)
                .sum();
    return shareArrivingAt(node) + Math.max(0, 1 - stay) / relation.degree();
  }

  private double shareArrivingAt(int home) {
    Integer terminals = arrivals.terminals();
    if (terminals != null) {
      return (double) context.editions().latest().terminals().at(classIndex, home) / terminals;
    }
    return homes.contains(home) ? 1.0 / homes.size() : 0;
  }

  private StoredRelation relationOf(Fragment fragment) {
    return context.catalog().relation(fragment.relation());
  }
}
