package snsim.policy;

import java.util.List;

/** The queries that the control node knows to be in the system. */
public interface QueueView {
  /** Returns the queries not yet admitted, oldest first. */
  List<QueryView> waiting();

  /** Returns the queries admitted and not yet finished, in the order of their admission. */
  List<QueryView> running();
}
