package snsim.cluster.member;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pekko.actor.Address;
import snsim.workload.input.BadInputException;

/**
 * A host and a port as the user wrote them. A name is looked up by whoever uses it, and each time,
 * because it may not exist yet, and may mean another address on another machine.
 *
 * @param host a name in lower case, an IPv4 address, or an IPv6 address in brackets
 */
public record NamedEndpoint(String host, int port) {
  private static final int LAST_PORT = 65_535;
  private static final Pattern FORM =
      Pattern.compile("(\\[[^\\]]+]|[\\p{Alnum}_][\\p{Alnum}_.-]*)(?::(\\d{1,5}))?");
  private static final Pattern NUMERIC = Pattern.compile("\\[.*|[\\d.]+");

  /** Reads the {@code HOST:PORT} that was given to an option. */
  public static NamedEndpoint parse(String option, String text) {
    return parse(option, text, true);
  }

  /** Reads {@code HOST:PORT}, or just {@code HOST}, which gets the port 0. */
  static NamedEndpoint parse(String option, String text, boolean needsPort) {
    Matcher parts = FORM.matcher(text);
    boolean matches = parts.matches() && (parts.group(2) != null || !needsPort);
    int port = matches && parts.group(2) != null ? Integer.parseInt(parts.group(2)) : 0;
    if (!matches || port > LAST_PORT) {
      throw new BadInputException(
          "%s %s: expected %s, such as db1:7355, 127.0.0.1:7355 or [::1]:7355"
              .formatted(option, text, needsPort ? "HOST:PORT" : "HOST or HOST:PORT"));
    }
    NamedEndpoint named = new NamedEndpoint(parts.group(1).toLowerCase(Locale.ROOT), port);
    // Artery compares addresses as text, so a numeric one gets its one spelling.
    return named.numeric() ? named.resolveNow(option).named() : named;
  }

  /** Returns the address for a socket that looks the name up when it connects. */
  public InetSocketAddress unresolved() {
    return InetSocketAddress.createUnresolved(host, port);
  }

  boolean numeric() {
    return NUMERIC.matcher(host).matches();
  }

  /** Returns every address that the host has at present; none if its name is unknown. */
  List<Endpoint> resolve() {
    try {
      return Arrays.stream(InetAddress.getAllByName(host))
          .map(address -> new Endpoint(address, port))
          .toList();
    } catch (UnknownHostException e) {
      return List.of();
    }
  }

  /** Returns the first address of a host that an option named, and that must be known by now. */
  Endpoint resolveNow(String option) {
    return resolve().stream()
        .findFirst()
        .orElseThrow(
            () -> new BadInputException("%s %s: unknown host %s".formatted(option, this, host)));
  }

  /** Whether Pekko can hold the host. It parses addresses as URIs, which allow no underscore. */
  boolean fitsPekko() {
    return URI.create("//" + host).getHost() != null;
  }

  Address pekkoAddress() {
    return new Address("pekko", ClusterSystem.NAME, host, port);
  }

  @Override
  public String toString() {
    return port == 0 ? host : host + ":" + port;
  }
}
