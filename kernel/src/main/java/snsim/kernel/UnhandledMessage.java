package snsim.kernel;

/** A dispatch over a protocol has no case for a message. It ends the run, like any exception. */
public final class UnhandledMessage extends IllegalStateException {
  private static final long serialVersionUID = 1;

  /** Names the message's type. The kernel adds the node, the time and the actor. */
  public UnhandledMessage(Object message) {
    super("it has no case for " + message.getClass().getSimpleName());
  }
}
