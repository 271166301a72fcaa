package snsim.node.query.task;

/** Something that a unit of work may have to wait for, before or after its CPU time. */
public interface WaitStep {
  /**
   * Does what can be done at this instant.
   *
   * @return true if the step is over. Otherwise the step has arranged for a {@link WorkUnit#reply}
   *     to be delivered, and is run again then.
   */
  boolean run(WorkUnit work);

  /** A step that sends one request, and is over when the reply comes. */
  interface RequestStep extends WaitStep {
    /** Sends the request, with one of the unit's {@link WorkUnit#reply replies} in it. */
    void send();

    @Override
    default boolean run(WorkUnit work) {
      return work.awaitReply(this);
    }
  }

  /** A step that acts at once, and waits for nothing. */
  interface InstantStep extends WaitStep {
    void act();

    @Override
    default boolean run(WorkUnit work) {
      act();
      return true;
    }
  }
}
