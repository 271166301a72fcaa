package snsim.node.query.task;

/** Something that a unit of work may have to wait for, before or after its CPU time. */
public interface Step {
  /**
   * Goes as far as it can at this instant.
   *
   * @return true if the step is over; otherwise it has arranged for {@link Work#resumption} to be
   *     delivered, and is then run again
   */
  boolean run(Work work);

  /** Returns a step that sends a request whose reply is the work's resumption. */
  static Step awaiting(Runnable request) {
    return new Step() {
      private boolean sent;

      @Override
      public boolean run(Work work) {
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
  static Step doing(Runnable action) {
    return work -> {
      action.run();
      return true;
    };
  }
}
