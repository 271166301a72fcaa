package snsim.predict.demand;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import snsim.workload.catalog.Fragment;
import snsim.workload.catalog.RelationFamily;
import snsim.workload.catalog.StoredRelation;
import snsim.workload.cost.Lru;
import snsim.workload.cost.Lru.Pages;
import snsim.workload.scenario.BufferSettings;
import snsim.workload.scenario.DebitCredit;
import snsim.workload.scenario.Transaction;
import snsim.workload.scenario.TupleAccess;

/** How often the look-ups of transactions miss the buffer of one node. */
final class BufferModel {
  /** The look-ups in one family that reach this node, and the pages that they touch. */
  private record FamilyLookups(double rate, List<Pages> index, List<Pages> data) {}

  private final Platform platform;
  private final int node;
  private final Map<String, FamilyLookups> lookups = new LinkedHashMap<>();
  private final Lru forIndexes;
  private final Lru forData;

  BufferModel(Platform platform, LoadConditions conditions, int node) {
    this.platform = platform;
    this.node = node;
    Map<String, Double> rates = new LinkedHashMap<>();
    Map<String, Transaction> patterns = new LinkedHashMap<>();
    for (int c = 0; c < conditions.throughputs().length; c++) {
      Transaction transaction = platform.scenario().classes().get(c).transaction();
      if (transaction != null) {
        double rate = Math.max(conditions.throughputs()[c], 1e-9);
        DebitCredit tables = transaction.debitCredit();
        rates.merge(transaction.relation(), rate * transaction.selects(), Double::sum);
        patterns.putIfAbsent(transaction.relation(), transaction);
        for (String other :
            tables == null ? List.<String>of() : List.of(tables.tellers(), tables.branches())) {
          rates.merge(other, rate, Double::sum);
        }
      }
    }
    List<Pages> index = new ArrayList<>();
    List<Pages> all = new ArrayList<>();
    for (Map.Entry<String, Double> rate : rates.entrySet()) {
      FamilyLookups own = lookupsOf(rate.getKey(), rate.getValue(), patterns.get(rate.getKey()));
      lookups.put(rate.getKey(), own);
      index.addAll(own.index);
      all.addAll(own.data);
    }
    double frames = freeFrames(platform, conditions.allReservedPages(), node);
    if (platform.scenario().machine().buffer().replacement() == BufferSettings.Replacement.LRU) {
      all.addAll(index);
      for (String name : platform.scenario().database().keySet()) {
        if (!lookups.containsKey(name)) {
          all.addAll(lookupsOf(name, scanRate(name, conditions), null).data);
        }
      }
      forIndexes = conditions.cacheOf(frames, all);
      forData = forIndexes;
    } else {
      forIndexes = conditions.cacheOf(frames, index);
      forData = conditions.cacheOf(frames - forIndexes.held(index), all);
    }
  }

  /** Returns the separate buffer's frames, or else those that no resident data or query holds. */
  static double freeFrames(Platform platform, double reservedPages, int node) {
    Long separateBytes = platform.scenario().machine().buffer().separateBytes();
    if (separateBytes != null) {
      return Math.max(1, separateBytes / platform.hardware().get(node).pageSizeBytes());
    }
    long taken = platform.catalog().layout(node).residentPages();
    return Math.max(1, platform.hardware().get(node).frames() - taken - reservedPages);
  }

  /** Returns the index pages that one look-up in a family reads from disk. */
  double indexMisses(String family) {
    FamilyLookups own = lookups.get(family);
    return own == null ? 0 : misses(own.index, forIndexes) / own.rate;
  }

  /** Returns the chance that a look-up in a family reads its data page from disk. */
  double dataMisses(String family) {
    FamilyLookups own = lookups.get(family);
    return own == null ? 0 : misses(own.data, forData) / own.rate;
  }

  /** Under LRU, the pages that scans read push those of the look-ups out. */
  private double scanRate(String family, LoadConditions conditions) {
    return platform.catalog().family(family).members().stream()
        .mapToDouble(member -> conditions.scannedPages()[member.id()])
        .sum();
  }

  private static double misses(List<Pages> groups, Lru cache) {
    double misses = 0;
    for (Pages pages : groups) {
      misses += pages.rate() * (1 - cache.hitRate(pages));
    }
    return misses;
  }

  private FamilyLookups lookupsOf(
      String name, double familyRate, @Nullable Transaction transaction) {
    TupleAccess access = transaction == null ? null : transaction.access();
    RelationFamily family = platform.catalog().family(name);
    List<Pages> index = new ArrayList<>();
    List<Pages> data = new ArrayList<>();
    double total = Double.MIN_NORMAL;
    for (int member = 0; member < family.members().size(); member++) {
      StoredRelation relation = family.members().get(member);
      if (relation.isOn(node) && relation.fragmentOn(node).tuples() > 0) {
        Fragment fragment = relation.fragmentOn(node);
        FragmentPopularity popularity =
            FragmentPopularity.on(node, relation, access, platform.scenario().machine());
        double relationRate = familyRate * family.probability(member);
        double rate = relationRate * popularity.share();
        total += rate;
        index.addAll(relation.fragmentSize().index(rate));
        if (transaction != null && transaction.runsAtItsData()) {
          addBands(data, fragment, rate, FragmentPopularity.within(access, relation));
        } else {
          addBands(data, fragment, relationRate, popularity);
        }
      }
    }
    return new FamilyLookups(total, index, data);
  }

  /** Splits a fragment's pages into bands that double in size, the most popular first. */
  private static void addBands(
      List<Pages> data, Fragment fragment, double rate, FragmentPopularity popularity) {
    TupleAccess access = popularity.whole().access();
    double pages = (double) fragment.pages();
    boolean uniform = access == null || !access.skewed();

    double from = (double) fragment.residentPages();
    while (from < pages) {
      double to = uniform ? pages : Math.min(pages, 2 * from + 1);
      double hot = popularity.hotPart() * pages;
      to = !uniform && from < hot && hot < to ? hot : to;
      double share = popularity.shareBetween(from / pages, to / pages);
      data.add(new Pages(to - from, rate * share));
      from = to;
    }
  }
}
