package snsim.cluster.member;

import java.util.List;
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
    permit(endpoint.toString(), endpoint.host().isLoopbackAddress());
  }

  /** Does the same for a name, which passes for loopback only if all its addresses are. */
  void permit(NamedEndpoint named) {
    List<Endpoint> all = named.resolve();
    permit(
        named.toString(),
        !all.isEmpty() && all.stream().allMatch(each -> each.host().isLoopbackAddress()));
  }

  private void permit(String address, boolean loopback) {
    if (keys == null && !insecure && !loopback) {
      throw new BadInputException(
          address
              + " is not a loopback address, so it needs --keys FILE ('snsim keys FILE' makes"
              + " one), or --insecure on a network that you trust");
    }
  }
}
