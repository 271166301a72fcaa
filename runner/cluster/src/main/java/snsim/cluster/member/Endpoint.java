package snsim.cluster.member;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketException;

/**
 * A numeric address and a port.
 *
 * @param port 0 for any free one
 */
public record Endpoint(InetAddress host, int port) {
  String hostText() {
    return host instanceof Inet6Address ? "[" + host.getHostAddress() + "]" : host.getHostAddress();
  }

  InetSocketAddress socketAddress() {
    return new InetSocketAddress(host, port);
  }

  boolean ofThisMachine() {
    try {
      return host.isLoopbackAddress() || NetworkInterface.getByInetAddress(host) != null;
    } catch (SocketException e) {
      return false;
    }
  }

  NamedEndpoint named() {
    return new NamedEndpoint(hostText(), port);
  }

  @Override
  public String toString() {
    return hostText() + ":" + port;
  }
}
