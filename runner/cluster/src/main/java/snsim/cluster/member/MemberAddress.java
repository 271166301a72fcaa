package snsim.cluster.member;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import snsim.workload.input.BadInputException;

/**
 * Where a member of the cluster listens, and where the others reach it. The two differ in a
 * container, and behind address translation.
 *
 * @param bind null for a free port on an address that is chosen later
 * @param advertised null for the bound address; its port is 0 for the bound port
 */
public record MemberAddress(@Nullable Endpoint bind, @Nullable NamedEndpoint advertised) {
  /** A free port on loopback, or for a worker on the address that leads to the run. */
  public static final MemberAddress ANY = new MemberAddress(null, null);

  private static final String ADVERTISE = "--advertise";

  /**
   * Reads the values of an option that says where to listen, and of {@code --advertise}.
   *
   * @param warnings takes a line if a host's name probably does not mean what the user thinks
   */
  public static MemberAddress parse(
      String option,
      @Nullable String listen,
      @Nullable String advertise,
      Consumer<String> warnings) {
    NamedEndpoint advertised = advertise == null ? null : parseAdvertised(advertise);
    NamedEndpoint named = listen == null ? null : NamedEndpoint.parse(option, listen);
    if (advertised != null && advertised.port() != 0 && (named == null || named.port() == 0)) {
      throw new BadInputException(
          "%s %s: also give %s with the fixed port to which that port leads"
              .formatted(ADVERTISE, advertise, option));
    }
    if (named == null) {
      return new MemberAddress(null, advertised);
    }
    Endpoint bind = named.resolveNow(option);
    if (bind.host().isAnyLocalAddress() && advertised == null) {
      throw new BadInputException(
          "%s %s: name the one address at which the other machines reach it, here or with %s"
              .formatted(option, listen, ADVERTISE));
    }
    if (bind.host().isLoopbackAddress() && !named.numeric() && !isLocalhost(named)) {
      warnings.accept(
          ("warning: %s %s: on this machine %s means %s, a loopback address, which other machines"
                  + " cannot reach. Give a numeric address, or %s 0.0.0.0:%d %s %s.")
              .formatted(
                  option,
                  listen,
                  named.host(),
                  bind.hostText(),
                  option,
                  bind.port(),
                  ADVERTISE,
                  named.host()));
    }
    return new MemberAddress(bind, advertised);
  }

  /** Returns where to listen, given the address to use if the user chose none. */
  Endpoint bindOr(InetAddress fallback) {
    return bind != null ? bind : new Endpoint(fallback, 0);
  }

  /** Returns where the others reach a member that listens at the given address. */
  NamedEndpoint seenAs(Endpoint bound) {
    return advertised == null
        ? bound.named()
        : new NamedEndpoint(
            advertised.host(), advertised.port() == 0 ? bound.port() : advertised.port());
  }

  /**
   * Checks that the addresses are allowed, and that the port is free. Artery would report a busy
   * port with a stack trace.
   */
  void check(Security security) {
    if (bind != null) {
      security.permit(bind);
      try (ServerSocket socket = new ServerSocket()) {
        socket.bind(bind.socketAddress());
      } catch (IOException e) {
        throw cannotListen(bind, e);
      }
    }
    if (advertised != null) {
      security.permit(advertised);
    }
  }

  static BadInputException cannotListen(Endpoint wanted, IOException cause) {
    return new BadInputException(
        "cannot listen on %s (%s); it must be a free port on an address of this machine"
            .formatted(wanted, cause.getMessage()));
  }

  private static NamedEndpoint parseAdvertised(String text) {
    NamedEndpoint named = NamedEndpoint.parse(ADVERTISE, text, false);
    if (named.numeric() && named.resolveNow(ADVERTISE).host().isAnyLocalAddress()) {
      throw new BadInputException(
          ADVERTISE + " " + text + ": name the one address at which the other machines reach it");
    }
    return named.fitsPekko() ? named : named.resolveNow(ADVERTISE).named();
  }

  private static boolean isLocalhost(NamedEndpoint named) {
    return named.host().contains("localhost");
  }
}
