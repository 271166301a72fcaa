package snsim.control.deadlock;

import snsim.control.protocol.RequestId;
import snsim.kernel.Portable;

/** Says that one request cannot end before another has. */
public record WaitEdge(RequestId waiter, RequestId blocker) implements Portable {}
