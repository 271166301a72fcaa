package snsim.live.http;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Keeps other web pages, and other people, away from a run. A foreign page is recognised by its
 * Origin header. If the page's host name was rebound to loopback (DNS rebinding), it is recognised
 * by its Host header.
 */
record RequestGuard(ListenSettings settings) {
  private static final List<String> LOOPBACK_NAMES =
      List.of("localhost", ListenSettings.LOOPBACK, "[::1]");
  private static final List<String> WILDCARDS = List.of("0.0.0.0", "[::]");

  /**
   * Refuses a request that was meant for another site, or made by one. The Host header may have any
   * port, so that an SSH tunnel works.
   */
  void checkHostAndOrigin(String host, Optional<String> origin) {
    String name = host.replaceFirst(":\\d+$", "").toLowerCase(Locale.ROOT);
    // A server on all addresses cannot know its names, and relies on its token.
    boolean known =
        LOOPBACK_NAMES.contains(name)
            || name.equalsIgnoreCase(settings.host())
            || WILDCARDS.contains(settings.host());
    if (!known) {
      throw new RefusedRequest(
          RefusedRequest.FORBIDDEN, "the Host header does not name this server");
    }
    if (origin.isPresent() && !origin.get().replaceFirst("^https?://", "").equalsIgnoreCase(host)) {
      throw new RefusedRequest(RefusedRequest.FORBIDDEN, "requests from other origins are refused");
    }
  }

  /** Refuses a request without the token, if there is one. */
  void checkToken(Optional<String> authorization) {
    String token = settings.token();
    if (token != null
        && !MessageDigest.isEqual(bytes("Bearer " + token), bytes(authorization.orElse("")))) {
      throw new RefusedRequest(
          RefusedRequest.UNAUTHORIZED,
          "this run needs its token: set "
              + ListenSettings.TOKEN_VARIABLE
              + ", or send 'Authorization: Bearer TOKEN'");
    }
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
