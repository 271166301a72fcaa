package snsim.predict.queueing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import snsim.predict.queueing.StationQueue.QueueUser;

/**
 * How long one burst of a visitor waits at a queue that is not of product form. The estimate has
 * three steps.
 *
 * <ol>
 *   <li>A job with several tasks takes that many servers at once, so the queue has fewer and faster
 *       servers. A query that fills all 32 cores of a node sees one server.
 *   <li>An arrival at a random moment waits for the backlog: the rest of the burst in service, and
 *       the bursts queued ahead. For open classes this is the formula of Pollaczek and Khinchine,
 *       or Cobham's with priorities.
 *   <li>A visitor that returns soon after its last burst does not arrive at a random moment. It has
 *       already waited for the old backlog, and finds only the work that has come since. So a
 *       terminal waits for a long job only once, and a query that computes all the time gets what
 *       the short requests leave.
 * </ol>
 */
final class Contention {
  /** Closed classes can fill a queue, which must not give an infinite wait. */
  private static final double MOST_BUSY = 0.9999;

  /** A class that the visitor meets. Times are those of one server as fast as all together. */
  private static final class Rival {
    final QueueUser user;

    /** The time for one burst of each of a job's tasks. */
    final double roundSeconds;

    /** The mean number of closed jobs found. */
    final double jobs;

    double utilization;

    /** The wait for this class as a share of that at one fast server. */
    double relativeWait;

    /** The share of its closed jobs found whose service the visitor must wait for. */
    double inTheWay;

    /** The work found waiting, and not yet in service. */
    double queuedSeconds;

    /** The visitor's wait for this class, were it to arrive at a random moment. */
    double backlogSeconds;

    /** The chance that the visitor has seen this backlog out on its last burst. */
    double outlasted;

    /** The most that this class can hold up the visitor. */
    double limitSeconds;

    Rival(QueueUser user, double roundSeconds, double jobs, double utilization) {
      this.user = user;
      this.roundSeconds = roundSeconds;
      this.jobs = jobs;
      this.utilization = utilization;
    }
  }

  private final StationQueue queue;
  private final QueueUser visitor;
  private final List<Rival> rivals = new ArrayList<>();

  /** The utilization by open classes of the visitor's priority or above. */
  private double open;

  /** The utilization by all classes of a higher priority. */
  private double higher;

  /** The wait as a share of that at one fast server. */
  private double relativeWait;

  Contention(StationQueue queue, QueueUser visitor, PopulationState found) {
    this.queue = queue;
    this.visitor = visitor;
    for (QueueUser user : queue.users()) {
      double utilization = queue.utilizationFound(visitor, user, found);
      if (utilization > 0) {
        double jobs = queue.tasksFound(visitor, user, found) / user.bursts().tasks();
        rivals.add(new Rival(user, roundSeconds(user), jobs, utilization));
      }
    }
  }

  /** Returns the mean wait before each of the visitor's bursts. */
  double waitSeconds() {
    double ahead = shareOutCapacity();
    if (!visitor.closed() && StationQueue.isFull(ahead)) {
      return Double.POSITIVE_INFINITY;
    }
    countServers();
    if (rivals.isEmpty() || relativeWait == 0) {
      return 0;
    }
    findQueuedWork();
    rivals.forEach(this::findBacklog);
    discountPileUp();
    return waitOnReturn();
  }

  /**
   * Limits the classes of lower priority to the capacity that the others leave, and returns the
   * utilization that will not give way to the visitor's class.
   */
  private double shareOutCapacity() {
    double lower = 0;
    double others = 0;
    double closedHigher = 0;
    for (Rival rival : rivals) {
      lower += rank(rival) < 0 ? rival.utilization : 0;
      others += rank(rival) >= 0 ? rival.utilization : 0;
      higher += rank(rival) > 0 ? rival.utilization : 0;
      open += rank(rival) >= 0 && !rival.user.closed() ? rival.utilization : 0;
      // A single terminal lets others in whenever it leaves the queue.
      boolean crowd = rival.user.jobs().population() > 1;
      closedHigher += rank(rival) > 0 && crowd ? rival.utilization : 0;
    }
    double served = Math.min(1, Math.max(1 - MOST_BUSY, 1 - others) / lower);
    for (Rival rival : rivals) {
      rival.utilization *= rank(rival) < 0 ? served : 1;
    }
    return open + closedHigher;
  }

  /**
   * Counts the servers in the jobs that they can serve at full speed, and how often all are taken.
   */
  private void countServers() {
    double busy = 0;
    double tasks = 0;
    double jobs = 0;
    double busySeconds = 0;
    double jobSeconds = 0;
    for (Rival rival : rivals) {
      busy += rival.utilization;
      tasks += rival.utilization * rival.user.bursts().tasks();
      jobs += rival.jobs;
      busySeconds += rival.utilization * rival.user.bursts().seconds();
      jobSeconds += rival.jobs * rival.user.bursts().seconds();
    }
    double servers =
        queue.servers() / Math.max(visitor.bursts().tasks(), busy > 0 ? tasks / busy : 1);
    relativeWait = Erlang.relativeWait(servers, busy);
    for (Rival rival : rivals) {
      rival.relativeWait = relativeWait;
      if (rival.user.closed()) {
        // A long burst holds the visitor up only while the other servers have long bursts too.
        double burst = rival.user.bursts().seconds();
        rival.relativeWait = Erlang.relativeWait(servers, Math.min(busy, busySeconds / burst));
        rival.inTheWay = Erlang.shareInTheWay(servers, Math.min(jobs, jobSeconds / burst), open);
      }
    }
  }

  /** Finds the work that waits at a random moment, from each class's own time in the queue. */
  private void findQueuedWork() {
    double present = 0;
    double openEqual = 0;
    for (Rival rival : rivals) {
      Bursts bursts = rival.user.bursts();
      double serving = rival.relativeWait * rival.utilization * rival.roundSeconds;
      if (rank(rival) >= 0) {
        rival.queuedSeconds =
            Math.max(0, rival.inTheWay * rival.jobs * rival.roundSeconds - serving);
      }
      double returns = bursts.returnsWithin(bursts.seconds());
      double inTurn = rank(rival) >= 0 ? returns * returns : 0;
      present += rival.queuedSeconds + serving * bursts.leftOnArrival(inTurn) / bursts.seconds();
      openEqual += rank(rival) == 0 && !rival.user.closed() ? rival.utilization : 0;
    }
    double wait = present / (1 - open) / (1 - Math.min(MOST_BUSY, higher));
    double overtaking = wait - present - openEqual * wait;
    for (Rival rival : rivals) {
      if (rank(rival) > 0) {
        rival.queuedSeconds += overtaking * rival.utilization / higher;
      } else if (rank(rival) == 0 && !rival.user.closed()) {
        rival.queuedSeconds = rival.utilization * wait;
      }
    }
  }

  private void findBacklog(Rival rival) {
    Bursts theirs = rival.user.bursts();
    double own = roundSeconds(visitor);
    double busy = Math.min(MOST_BUSY, rival.utilization);
    // The queue remembers the visitor for as long as a rival stays, and for as long as it takes to
    // clear what has come during the visitor's own burst.
    double memory =
        rival.roundSeconds
            + rival.queuedSeconds / relativeWait / busy
            + own * busy / (1 - busy * (1 - oneTerminal(rival)));
    double visitorReturns = visitor.bursts().returnsWithin(memory);
    double rivalReturns = theirs.returnsWithin(memory);
    double inTurn = visitorReturns * rivalReturns;
    rival.outlasted = inTurn < 1 ? (visitorReturns - inTurn) / (1 - inTurn) : 0;
    // A visitor with fewer tasks than the job in service need not wait for all of them to end.
    double awaitedTasks = Math.min(visitor.bursts().tasks(), theirs.tasks());
    double serving =
        theirs.leftOnArrival(rank(rival) < 0 ? inTurn * (1 - visitor.bursts().unbroken()) : inTurn)
            * awaitedTasks
            / queue.servers();
    // A class of lower priority cannot get in between two bursts that follow each other at once.
    serving *= rank(rival) < 0 ? 1 - visitor.bursts().unbroken() : 1;
    rival.backlogSeconds = rival.queuedSeconds + rival.relativeWait * rival.utilization * serving;
    rival.limitSeconds = limit(rival, own);
  }

  /**
   * Short jobs pile up behind a long burst. A visitor that has outlasted that burst does not find
   * the pile either.
   */
  private void discountPileUp() {
    Rival longest = Collections.max(rivals, Comparator.comparingDouble(each -> each.roundSeconds));
    double backlog = rivals.stream().mapToDouble(each -> each.backlogSeconds).sum();
    double gone = backlog > 0 ? longest.outlasted * longest.backlogSeconds / backlog : 0;
    for (Rival rival : rivals) {
      rival.backlogSeconds -=
          rival.queuedSeconds * gone * (1 - rival.roundSeconds / longest.roundSeconds);
    }
  }

  private double limit(Rival rival, double ownRoundSeconds) {
    if (rank(rival) < 0) {
      return rival.backlogSeconds;
    }
    if (!rival.user.closed() || (rank(rival) > 0 && rival.user.jobs().population() > 1)) {
      return Double.POSITIVE_INFINITY;
    }
    if (rank(rival) > 0) {
      return rival.roundSeconds / (1 - rival.user.bursts().unbroken());
    }
    // A closed job takes no more than an equal share of the servers, nor more than one turn.
    double shared = rival.inTheWay * rival.jobs * ownRoundSeconds;
    double oneTurn = rival.user.jobs().population() * rival.roundSeconds;
    return Math.max(rival.backlogSeconds, Math.min(shared, oneTurn));
  }

  /**
   * Solves for the wait. Each rival adds its backlog, or else the work that it brought during the
   * visitor's last wait and burst, but never more than its limit. All start at their limits, and
   * each round releases those that the wait so far no longer brings there.
   */
  private double waitOnReturn() {
    double own = relativeWait * roundSeconds(visitor);
    double wait = Double.MAX_VALUE;
    for (int round = 0; round <= rivals.size(); round++) {
      double fixed = 0;
      double growing = 0;
      for (Rival rival : rivals) {
        double brought = rival.outlasted * rival.utilization;
        double scale = 1 / (1 + brought * missingArrivals(rival));
        double old = scale * (1 - rival.outlasted) * rival.backlogSeconds;
        double fresh = scale * brought;
        if (old + fresh * (wait + own) > rival.limitSeconds) {
          fixed += rival.limitSeconds;
        } else {
          fixed += old + fresh * own;
          growing += fresh;
        }
      }
      double next = fixed / (1 - Math.min(MOST_BUSY, growing));
      if (next >= wait) {
        break;
      }
      wait = next;
    }
    return wait;
  }

  /**
   * A terminal brings no work while the visitor waits for that terminal's own job. This is the
   * share of its class's arrivals that is then missing; others make it up if they fill the queue.
   */
  private static double missingArrivals(Rival rival) {
    double one = oneTerminal(rival);
    return one * (1 - rival.utilization * (1 - one));
  }

  /** Returns one terminal's share of its class; 0 in an open class. */
  private static double oneTerminal(Rival rival) {
    return rival.user.closed() ? 1.0 / rival.user.jobs().population() : 0;
  }

  private double roundSeconds(QueueUser user) {
    return user.bursts().seconds() * user.bursts().tasks() / queue.servers();
  }

  /** Returns a positive number for a rival that goes before the visitor, and 0 for an equal. */
  private int rank(Rival rival) {
    return Integer.compare(rival.user.priority(), visitor.priority());
  }
}
