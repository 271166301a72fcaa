package snsim.predict;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import snsim.kernel.Time;
import snsim.predict.demand.Popularity;
import snsim.workload.catalog.StoredRelation;
import snsim.workload.scenario.DebitCredit;
import snsim.workload.scenario.Isolation;
import snsim.workload.scenario.LockSettings;
import snsim.workload.scenario.Query;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Transaction;
import snsim.workload.scenario.TupleAccess;
import snsim.workload.scenario.UpdateStatement;

/**
 * A rough estimate of the waits for locks. A request under way holds half its locks on average, and
 * one that meets such a lock waits for half the holder's response time.
 */
final class LockConflicts {
  /**
   * The locks that one request of a class takes in a family of relations.
   *
   * @param exclusive how many of the locks are exclusive
   * @param kept whether they are kept until the commit
   */
  private record TakenLocks(
      int classIndex,
      double locks,
      double exclusive,
      boolean onPages,
      boolean kept,
      @Nullable TupleAccess access) {}

  private final SteadyState state;
  private final Scenario scenario;

  /** The locks in each family that some class writes. */
  private final Map<String, List<TakenLocks>> byFamily = new TreeMap<>();

  LockConflicts(SteadyState state) {
    this.state = state;
    scenario = state.platform().scenario();
    for (int c = 0; c < state.classCount(); c++) {
      Transaction transaction = state.declared(c).transaction();
      if (transaction != null) {
        addTransaction(c, transaction);
      }
    }
    byFamily.values().removeIf(all -> all.stream().allMatch(each -> each.exclusive == 0));
    for (int c = 0; c < state.classCount(); c++) {
      Query query = state.declared(c).query();
      if (query != null) {
        addQuery(c, query.isolation());
      }
    }
  }

  /** Returns each class's response time with its lock waits, or nothing if no class writes. */
  Optional<double[]> responses() {
    WorkChange change = new WorkChange(state);
    byFamily.forEach(
        (family, all) -> {
          double tuples = 0;
          for (StoredRelation member : state.platform().catalog().family(family).members()) {
            tuples += (double) member.tuples();
          }
          for (TakenLocks own : all) {
            change.delay(
                own.classIndex, waitSeconds(own, all, Math.max(1, tuples), pagesOf(family)));
          }
        });
    return byFamily.isEmpty() ? Optional.empty() : Optional.of(change.responsesWithNewWork());
  }

  private double waitSeconds(TakenLocks own, List<TakenLocks> all, double tuples, double pages) {
    double seconds = 0;
    double blocked = 0;
    double hottest = 0;
    double queueLimit = 0;
    for (TakenLocks other : all) {
      double items = own.onPages || other.onPages ? pages : tuples;
      Popularity theirs = new Popularity(other.access, items);
      double meeting =
          Math.min(theirs.chanceOfMeeting(), new Popularity(own.access, items).chanceOfMeeting());
      double pairs = own.locks * other.exclusive + own.exclusive * (other.locks - other.exclusive);
      if (other.kept && pairs > 0) {
        double holders =
            own.classIndex == other.classIndex
                ? state.othersRunning(own.classIndex)
                : state.running(other.classIndex);
        double blockers = holders * Math.min(1, pairs * meeting / 2);
        seconds += blockers * state.finiteSeconds(other.classIndex) / 2;
        blocked += other.exclusive > 0 && own.exclusive > 0 ? blockers : 0;
        hottest += holders * Math.min(1, other.exclusive * theirs.shareOf(1 / items)) / 2;
        int terminals = state.jobs(other.classIndex).population();
        queueLimit += terminals > 0 ? terminals : Double.POSITIVE_INFINITY;
      }
    }
    // Waiters queue behind one another at the hottest lock, and hold their own locks for longer.
    double congestion = Math.max(hottest, own.locks > 1 ? blocked / 2 : 0);
    double growth = Math.min(queueLimit, 1 / Math.max(0, 1 - congestion));
    return seconds > 0 ? seconds * Math.max(1, growth) + deadlockSeconds(own, blocked) : 0;
  }

  /** Two requests that wait for each other do so until the detector's next round. */
  private double deadlockSeconds(TakenLocks own, double blocked) {
    double chance = Math.min(1, blocked * blocked / Math.max(1, state.running(own.classIndex)));
    double interval = Time.seconds((double) scenario.control().deadlockIntervalNanos());
    return own.locks > 1 ? chance * interval / 2 : 0;
  }

  private void addTransaction(int c, Transaction transaction) {
    boolean onPages = scenario.machine().locks().granularity() == LockSettings.Granularity.PAGE;
    DebitCredit tables = transaction.debitCredit();
    UpdateStatement statement = transaction.updateStatement();
    String family = transaction.relation();
    if (tables != null) {
      add(family, new TakenLocks(c, 1, 1, onPages, true, transaction.access()));
      add(tables.tellers(), new TakenLocks(c, 1, 1, onPages, true, null));
      add(tables.branches(), new TakenLocks(c, 1, 1, onPages, true, null));
    } else if (statement != null) {
      double pages = scannedPages(c, family);
      double written = statement.selectivity() * (double) scenario.relation(family).tuples();
      add(family, new TakenLocks(c, pages, Math.min(pages, written), true, true, null));
    } else {
      add(
          family,
          new TakenLocks(
              c,
              transaction.selects(),
              transaction.updates(),
              onPages,
              true,
              transaction.access()));
    }
  }

  private void addQuery(int c, Isolation isolation) {
    if (isolation != Isolation.UNLOCKED && isolation != Isolation.VERSIONS) {
      boolean kept = isolation == Isolation.REPEATABLE_READ;
      byFamily.forEach(
          (family, all) ->
              all.add(new TakenLocks(c, scannedPages(c, family), 0, true, kept, null)));
    }
  }

  private void add(String family, TakenLocks locks) {
    byFamily.computeIfAbsent(family, name -> new ArrayList<>()).add(locks);
  }

  private double scannedPages(int c, String family) {
    Map<Integer, Double> scanned = state.work(c).counts().scannedPages;
    return state.platform().catalog().family(family).members().stream()
        .mapToDouble(member -> scanned.getOrDefault(member.id(), 0.0))
        .sum();
  }

  private double pagesOf(String family) {
    double pages = 0;
    for (StoredRelation member : state.platform().catalog().family(family).members()) {
      pages += (double) member.fragmentSize().pages() * member.degree();
    }
    return Math.max(1, pages);
  }
}
