package snsim.api.identity;

import static snsim.api.identity.Dice.block;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Writes the classes of a scenario, and then shifts of every kind to them. */
final class RandomWorkload {
  /** Other shifts change this class's terminals, so it is never retired or given a rate. */
  private static final String FIRST = "first";

  private enum WorkKind {
    QUERY,
    SELECTS,
    OTHER_TRANSACTION,
    STEPS
  }

  private final Dice dice;
  private final int nodes;

  /** The classes that are there after all that has been written so far. */
  private final SortedMap<String, WorkKind> classes = new TreeMap<>();

  RandomWorkload(Dice dice, int nodes) {
    this.dice = dice;
    this.nodes = nodes;
  }

  /** Returns the classes at time 0. */
  String classes() {
    StringBuilder text = new StringBuilder(workloadClass(FIRST, true, true));
    for (int i = dice.between(0, 3); i > 0; i--) {
      text.append(workloadClass("other-" + i, dice.oneIn(2), true));
    }
    return text.toString();
  }

  /** Returns elements for the list of shifts. Some share a time, and some fall in the warm-up. */
  String shifts() {
    StringBuilder text = new StringBuilder();
    int millis = dice.between(0, 1) * 400;
    for (int i = dice.between(1, 7); i > 0; i--) {
      for (String set : change()) {
        text.append(block("", "at = " + millis + "ms\n", block("set", set)));
      }
      millis += dice.between(0, 4) * 250;
    }
    return text.toString();
  }

  /** Returns the keys of one shift, or of several that are to follow each other at one time. */
  private List<String> change() {
    String name = dice.pick(String.join(" ", classes.keySet()));
    String other = dice.pick("added other-1 other-2 zealous");
    return switch (dice.between(0, 9)) {
      case 0, 1, 2 -> List.of(block("workload", addOrRetire(other)));
      case 3 ->
          List.of(
              inClass(
                  name,
                  block("arrivals", arrivals(name, name.equals(FIRST) || dice.oneIn(2), false))));
      case 4 -> List.of(moveArrivals(name));
      case 5 ->
          List.of(
              inClass(
                  name,
                  dice.set("priority.cpu", "-1 0 1") + dice.maybe("priority.disk", "-1 0 1")));
      // Work of the same kind would be merged with the old, so steps come between.
      case 6 -> List.of(inClass(name, steps()), inClass(name, work(name)));
      case 7 ->
          List.of(
              block("database.family", dice.set("skew", "0 1 3"), dice.maybe("hottest", "1 2")));
      default -> List.of(inClass(name, changeOfWork(name)));
    };
  }

  private String addOrRetire(String name) {
    return classes.remove(name) == null
        ? workloadClass(name, dice.oneIn(2), false)
        : name + " = null\n";
  }

  private String moveArrivals(String name) {
    String group = dice.pick("some all last");
    return (group.equals("last") ? "machine.groups.last.from = " + (nodes - 1) + "\n" : "")
        + inClass(name, dice.set("arrivals.nodes", group));
  }

  private String changeOfWork(String name) {
    return switch (classes.get(name)) {
      case QUERY ->
          block(
              "query",
              dice.set(
                  "isolation", "repeatable-read cursor-stability commit-lsn unlocked versions"),
              dice.sometimes(
                  2,
                  () ->
                      dice.oneIn(3)
                          ? "governor = null\n"
                          : dice.set("governor.time-limit", "30ms 300ms")));
      case SELECTS ->
          block("transaction", dice.maybe("relation", RandomQuery.RELATIONS), selects());
      case OTHER_TRANSACTION ->
          block("transaction", dice.set("update-statement.selectivity", "1% 20%"));
      case STEPS -> dice.set("steps.0." + dice.pick("cpu disk delay"), "2ms 10ms");
    };
  }

  private static String inClass(String name, String keys) {
    return block("workload." + name, keys);
  }

  private String workloadClass(String name, boolean closed, boolean atStart) {
    String work = work(name);
    return block(
        name,
        block("arrivals", arrivals(name, closed, atStart), dice.rarely("nodes", "some")),
        dice.rarely("priority.cpu", "-1 1"),
        dice.rarely("priority.disk", "-1 1"),
        atStart || dice.oneIn(2) ? dice.set("stand-alone-time", "0.1s 1s") : "",
        dice.maybe("target-time", "0.1s 1s"),
        work);
  }

  private String arrivals(String name, boolean closed, boolean atStart) {
    boolean query = classes.get(name) == WorkKind.QUERY;
    if (closed) {
      return dice.set("terminals", query ? "1 2 5" : "1 6 25") + dice.set("think-time", "1ms 0.2s");
    }
    return switch (dice.between(atStart ? 0 : 1, 3)) {
      case 0 ->
          block(
              "trace",
              "file = src/test/resources/identity-log.csv, time-unit = s\n",
              dice.set("time-scale", "0.01 0.25"));
      case 1 -> dice.set("rate-per-node", query ? "0.1 0.4" : "1 5");
      default -> dice.set("rate", query ? "0.5 3" : "5 40") + dice.sometimes(3, this::cycle);
    };
  }

  private String cycle() {
    String shape = dice.pick("swing=80% factors=[0,3,1] burst{length=50ms,factor=6}");
    return block("cycle", dice.set("period", "100ms 0.6s 3s"), shape + "\n");
  }

  private String work(String name) {
    int kind = dice.between(0, 14);
    if (kind < 6) {
      classes.put(name, WorkKind.QUERY);
      return new RandomQuery(dice, nodes).text();
    } else if (kind < 10) {
      classes.put(name, WorkKind.SELECTS);
      return block("transaction", dice.set("relation", RandomQuery.RELATIONS), selects());
    } else if (kind < 12) {
      classes.put(name, WorkKind.OTHER_TRANSACTION);
      return kind == 10
          ? updateStatement()
          : "transaction { relation = large\n"
              + "debit-credit { branches = small, tellers = small, history = large } }\n";
    }
    classes.put(name, WorkKind.STEPS);
    return steps();
  }

  private String updateStatement() {
    return block(
        "transaction",
        dice.set("relation", RandomQuery.RELATIONS),
        block(
            "update-statement",
            dice.maybe("index", "clustered unclustered"),
            dice.set("selectivity", "0% 1% 20%")));
  }

  private String selects() {
    int selects = dice.between(1, 5);

    return "selects = %s, updates = %s\n".formatted(selects, dice.between(0, selects))
        + dice.set("locality", "local any")
        + dice.set("access.pattern", "uniform zipf hot-spot")
        + dice.maybe("access.hot-from", "50% 95%")
        + dice.set("access.hot-nodes", "all some");
  }

  /** Constant times make many events simultaneous. */
  private String steps() {
    StringBuilder steps = new StringBuilder("steps = [\n");
    for (int i = dice.between(1, 4); i > 0; i--) {
      steps.append(
          block(
              "",
              dice.set(dice.pick("cpu disk delay"), "1ms 5ms"),
              dice.maybe("distribution", "constant"),
              dice.oneIn(5)
                  ? dice.set("across", "some all")
                  : dice.maybe("node", Integer.toString(dice.between(0, nodes - 1)))));
    }
    return steps + "]\n";
  }
}
