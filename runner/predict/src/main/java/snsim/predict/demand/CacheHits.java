package snsim.predict.demand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import snsim.workload.catalog.Fragment;
import snsim.workload.catalog.RelationFamily;
import snsim.workload.catalog.StoredRelation;
import snsim.workload.cost.DiskAccessKind;
import snsim.workload.cost.Lru;
import snsim.workload.cost.Lru.Pages;
import snsim.workload.cost.RelationReads;
import snsim.workload.cost.RelationReads.HitRates;
import snsim.workload.scenario.BufferSettings;
import snsim.workload.scenario.DiskSettings;
import snsim.workload.scenario.Transaction;
import snsim.workload.scenario.UpdateStatement;

/**
 * How much of each relation its readers find in a node's buffer and in its disks' caches, given how
 * often the workload uses each relation.
 */
final class CacheHits {
  /**
   * One node's caches. The buffer may keep pages that are looked up for longer than scanned ones.
   */
  private record NodeCaches(Lru lookedUp, Lru scanned, Lru atDisks) {}

  private final Platform platform;
  private final LoadConditions conditions;

  /** By relation, the data pages that transactions look up in a second. */
  private final double[] lookups;

  /** By relation, the pages that they change in a second. */
  private final double[] changes;

  private final Map<Integer, NodeCaches> byNode = new HashMap<>();

  CacheHits(Platform platform, LoadConditions conditions) {
    this.platform = platform;
    this.conditions = conditions;
    lookups = new double[platform.catalog().relations().size()];
    changes = new double[lookups.length];
    for (int c = 0; c < conditions.throughputs().length && conditions.inFlight() > 0; c++) {
      Transaction transaction = platform.scenario().classes().get(c).transaction();
      if (transaction != null) {
        addUses(transaction, conditions.throughputs()[c]);
      }
    }
  }

  /**
   * Returns the cost of reading a relation, less what the caches already hold.
   *
   * @param loopPages the pages on a node of all the relations that the same request reads in full
   */
  RelationReads reads(StoredRelation relation, double loopPages) {
    int node = relation.fragments().get(0).node();
    double frames = BufferModel.freeFrames(platform, conditions.reservedPages(), node);
    NodeCaches caches = byNode.computeIfAbsent(node, this::cachesOf);
    HitRates buffer =
        platform.scenario().machine().buffer().cold()
            ? HitRates.NONE
            : withSharedReads(
                relation, hitRates(relation, caches.lookedUp, caches.scanned, frames, loopPages));
    HitRates cache =
        hitRates(relation, caches.atDisks, caches.atDisks, diskCachePages(node), loopPages);
    return new RelationReads(
        platform.model(), relation.fragmentSize(), frames, buffer, lessWritten(relation, cache));
  }

  private void addUses(Transaction transaction, double rate) {
    RelationFamily family = platform.catalog().family(transaction.relation());
    UpdateStatement statement = transaction.updateStatement();
    for (int i = 0; i < family.members().size(); i++) {
      StoredRelation member = family.members().get(i);
      double changed = transaction.debitCredit() != null ? 1 : transaction.updates();
      if (statement == null) {
        lookups[member.id()] += rate * family.probability(i) * transaction.selects();
      } else {
        double pages = (double) member.fragmentSize().pages() * member.degree();
        changed = Math.min(pages, statement.selectivity() * (double) member.tuples());
      }
      changes[member.id()] += rate * family.probability(i) * changed;
    }
  }

  private NodeCaches cachesOf(int node) {
    List<Pages> lookedUp = new ArrayList<>();
    List<Pages> onlyScanned = new ArrayList<>();
    for (Fragment fragment : platform.catalog().layout(node).fragments()) {
      StoredRelation relation = platform.catalog().relation(fragment.relation());
      double rate = lookups[relation.id()] / relation.degree();
      if (rate > 0) {
        lookedUp.add(pagesOf(relation));
        if (!relation.settings().indexes().isEmpty()) {
          lookedUp.addAll(relation.fragmentSize().index(rate));
        }
      } else if (usesOf(relation) > 0) {
        onlyScanned.add(pagesOf(relation));
      }
    }
    List<Pages> all = new ArrayList<>(lookedUp);
    all.addAll(onlyScanned);
    double frames = BufferModel.freeFrames(platform, conditions.reservedPages(), node);
    Lru atDisks = conditions.cacheOf(diskCachePages(node), all);
    if (platform.scenario().machine().buffer().replacement() == BufferSettings.Replacement.LRU) {
      Lru buffer = conditions.cacheOf(frames, all);
      return new NodeCaches(buffer, buffer, atDisks);
    }
    Lru loved = conditions.cacheOf(frames, lookedUp);
    return new NodeCaches(
        loved, conditions.cacheOf(frames - loved.held(lookedUp), onlyScanned), atDisks);
  }

  /**
   * A relation that the load does not use is taken to be read by one request after another. A
   * least-recently-used cache loses every page of a loop that is longer than the cache.
   */
  private HitRates hitRates(
      StoredRelation relation, Lru lookedUp, Lru scanned, double capacity, double loopPages) {
    Pages own = pagesOf(relation);
    double rate;
    if (own.rate() > 0) {
      rate = (lookups[relation.id()] > 0 ? lookedUp : scanned).hitRate(own);
    } else if (conditions.elapsedSeconds() == 0) {
      rate = 0;
    } else {
      int group =
          platform.scenario().machine().nodesOf(relation.settings().placement().nodes()).size();
      double members =
          Math.max(1, (double) relation.settings().count() * relation.degree() / group);
      rate = Math.min(1, capacity / (Math.max(own.count(), loopPages) * members));
    }
    // Look-ups keep the relation's index in the cache, so the loop must fit beside that.
    boolean indexed = lookups[relation.id()] > 0 && !relation.settings().indexes().isEmpty();
    double index = indexed ? (double) relation.fragmentSize().leafPages() : 0;
    return new HitRates(rate, loopPages + index <= capacity ? rate : 0);
  }

  /** Scans that want pages which are being read share that read, however small the buffer is. */
  private HitRates withSharedReads(StoredRelation relation, HitRates buffer) {
    double others = Math.max(0, conditions.inFlight() - 1);
    double access = platform.model().idleDisk().of(DiskAccessKind.RANDOM_READ).busySeconds();
    double busy = conditions.disk()[relation.fragments().get(0).node()];
    double pending = access * Math.min(1 + others, 1 / (1 - busy));
    Pages own = pagesOf(relation);
    double sharers = own.rate() / own.count() * pending * others / (1 + others);
    double misses = 1 - buffer.inFullScan();
    return new HitRates(buffer.ofAnyPage(), 1 - misses / (1 + misses * sharers));
  }

  /** A write removes its page from the disk's cache, until the page is next read. */
  private HitRates lessWritten(StoredRelation relation, HitRates cache) {
    double written = changes[relation.id()];
    double kept = written > 0 ? Math.max(0, 1 - written / usesOf(relation)) : 1;
    // A missing page costs a scan a whole access, which also fetches the next few.
    int together =
        platform.hardware().get(relation.fragments().get(0).node()).disks().prefetchPages();
    return new HitRates(
        cache.ofAnyPage() * kept, cache.inFullScan() * kept / (1 + (together - 1) * (1 - kept)));
  }

  private double diskCachePages(int node) {
    DiskSettings disks = platform.hardware().get(node).disks();
    boolean keepsPages = disks.model() == DiskSettings.TimingModel.AVERAGE;
    return keepsPages ? (double) disks.cachePages() * disks.count() : 0;
  }

  /** Returns a fragment's pages that are not resident, and how often any of them is used. */
  private Pages pagesOf(StoredRelation relation) {
    double onDisk = 1 - relation.fragmentSize().residentShare();
    return new Pages(
        Math.max(1, onDisk * (double) relation.fragmentSize().pages()),
        onDisk * usesOf(relation) / relation.degree());
  }

  private double usesOf(StoredRelation relation) {
    return lookups[relation.id()] + conditions.scannedPages()[relation.id()];
  }
}
