package snsim.cluster.member;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pekko.actor.Address;
import snsim.workload.input.BadInputException;

/**
 * Where a member of the cluster listens. Artery drops messages that spell its host differently, so
 * a host name is resolved at once and only the numeric address is used.
 *
 * @param port 0 for any free one
 */
public record Endpoint(InetAddress host, int port) {
  private static final int LAST_PORT = 65_535;
  private static final Pattern FORM = Pattern.compile("(\\[[^\\]]+]|[^:\\s/]+):(\\d{1,5})");

  /** Returns any free port on loopback. */
  public static Endpoint loopback() {
    return new Endpoint(InetAddress.getLoopbackAddress(), 0);
  }

  /** Reads the {@code HOST:PORT} that was given to an option. */
  public static Endpoint parse(String option, String text) {
    String place = option + " " + text + ": ";
    Matcher parts = FORM.matcher(text);
    if (!parts.matches() || Integer.parseInt(parts.group(2)) > LAST_PORT) {
      throw new BadInputException(
          place + "expected HOST:PORT, such as 127.0.0.1:7355 or [::1]:7355");
    }
    InetAddress host;
    try {
      host = InetAddress.getByName(parts.group(1));
    } catch (UnknownHostException e) {
      throw new BadInputException(place + "unknown host " + parts.group(1));
    }
    if (host.isAnyLocalAddress()) {
      throw new BadInputException(
          place + "name the one address at which the other machines reach it");
    }
    return new Endpoint(host, Integer.parseInt(parts.group(2)));
  }

  String hostText() {
    return host instanceof Inet6Address ? "[" + host.getHostAddress() + "]" : host.getHostAddress();
  }

  InetSocketAddress socketAddress() {
    return new InetSocketAddress(host, port);
  }

  Address pekkoAddress() {
    return new Address("pekko", ClusterSystem.NAME, hostText(), port);
  }

  @Override
  public String toString() {
    return hostText() + ":" + port;
  }
}
