package snsim.node.lock;

import static org.assertj.core.util.introspection.FieldSupport.EXTRACTION;

import java.util.Map;

/** Looks inside a lock table, for the tests of how much memory the table keeps. */
final class LockTableSize {
  private LockTableSize() {}

  /** Returns the number of queues, runs and owners that the table keeps. */
  static int entries(LockTable table) {
    int entries = map("queues", table).size() + map("pagesByOwner", table).size();
    for (Object scanner : map("scanners", table).values()) {
      entries += map("runs.runs", scanner).size();
    }
    return entries;
  }

  private static Map<?, ?> map(String field, Object owner) {
    return EXTRACTION.fieldValue(field, Map.class, owner);
  }
}
