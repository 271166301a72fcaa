package snsim.control.deadlock;

import snsim.control.protocol.RequestId;
import snsim.kernel.Portable;

/** An edge of the wait-for graph: one request cannot end until another has. */
public record WaitEdge(RequestId waiter, RequestId blocker) implements Portable {}
