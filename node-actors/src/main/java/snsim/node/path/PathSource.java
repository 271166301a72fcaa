package snsim.node.path;

import java.util.List;

/** What is kept of a request's past. Few paths are ever asked for, so each is built only then. */
public interface PathSource {
  /** Returns the critical path from the request's arrival up to a time. */
  List<PathSpan> spansUntil(long timeNanos);
}
