package snsim.node.query.task;

/** Something that a unit of work may have to wait for, before or after its CPU time. */
public interface WaitStep {
  /**
   * Goes as far as it can at this instant.
   *
   * @return true if the step is over; otherwise it has arranged for {@link WorkUnit#resumption} to
   *     be delivered, and is then run again
   */
  boolean run(WorkUnit work);

  /** Returns a step that sends a request whose reply is the work's resumption. */
  static WaitStep awaiting(Runnable request) {
    return new WaitStep() {
      private boolean sent;

      @Override
      public boolean run(WorkUnit work) {
        if (sent) {
          return true;
        }
        sent = true;
        request.run();
        return false;
      }
    };
  }

  /** Returns a step that waits for nothing. */
  static WaitStep doing(Runnable action) {
    return work -> {
      action.run();
      return true;
    };
  }
}
