package snsim.live.http;

import java.net.InetAddress;
import java.net.UnknownHostException;
import org.jspecify.annotations.Nullable;
import snsim.workload.input.BadInputException;

/**
 * Where a server listens, and what it asks of its clients.
 *
 * @param port 0 for any free one
 * @param token what clients must present; required unless the host is loopback
 */
public record ListenSettings(String host, int port, @Nullable String token) {
  /** The environment variable that holds the token, which keeps it out of process listings. */
  public static final String TOKEN_VARIABLE = "SNSIM_TOKEN";

  /** The host of a server whose address names none. */
  public static final String LOOPBACK = "127.0.0.1";

  private static final int LAST_PORT = 65_535;

  /**
   * Reads {@code PORT} or {@code HOST:PORT}.
   *
   * @throws BadInputException if the address is wrong, or needs a token that is not given
   */
  public static ListenSettings parse(String address, @Nullable String token) {
    int colon = address.lastIndexOf(':');
    String host = colon < 0 ? LOOPBACK : address.substring(0, colon);
    String port = address.substring(colon + 1);
    if (host.isEmpty() || !port.matches("\\d{1,5}") || Integer.parseInt(port) > LAST_PORT) {
      throw new BadInputException(
          "--serve: expected PORT or HOST:PORT, with a port up to 65535, not '" + address + "'");
    }
    if (token != null && !token.matches("[\\w.~+/=-]{16,}")) {
      throw new BadInputException(
          TOKEN_VARIABLE
              + ": expected at least 16 letters and digits, as from 'openssl rand -hex 16'");
    }
    if (token == null && !resolve(host).isLoopbackAddress()) {
      throw new BadInputException(
          "--serve: others could reach %s and steer the run; set %s to a secret, or serve on loopback"
              .formatted(host, TOKEN_VARIABLE));
    }
    return new ListenSettings(host, Integer.parseInt(port), token);
  }

  private static InetAddress resolve(String host) {
    try {
      return InetAddress.getByName(host);
    } catch (UnknownHostException e) {
      throw new BadInputException("--serve: the host '" + host + "' is unknown");
    }
  }
}
