package snsim.cluster.member;

import org.jspecify.annotations.Nullable;
import snsim.workload.input.BadInputException;

/**
 * How a member protects its connections.
 *
 * @param keys for mutual TLS; null for plain TCP
 * @param insecure whether plain TCP may leave loopback
 */
public record Security(@Nullable ClusterKeys keys, boolean insecure) {
  /** Plain TCP, on loopback only. */
  public static final Security LOOPBACK = new Security(null, false);

  /** Refuses an address beyond loopback, unless there are keys or the user has waived them. */
  void permit(Endpoint endpoint) {
    if (keys == null && !insecure && !endpoint.host().isLoopbackAddress()) {
      throw new BadInputException(
          endpoint
              + " is not a loopback address, so it needs --keys FILE ('snsim keys FILE' makes"
              + " one), or --insecure on a network that you trust");
    }
  }
}
