package snsim.cluster.member;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/**
 * A trial connection to the run's port. Pekko would retry a hopeless join for ever and in silence,
 * so a worker first finds out whether anything listens there, and whether its keys fit.
 */
final class PortProbe {
  private static final int CONNECT_MILLIS = 3_000;
  private static final int HANDSHAKE_MILLIS = 5_000;

  sealed interface ProbeResult {}

  /** Nothing listens, or nothing gets through. */
  record Absent(String reason) implements ProbeResult {}

  /** The run demands keys that this worker does not have. */
  record WrongKeys() implements ProbeResult {}

  /**
   * A join may succeed.
   *
   * @param run the one of the run's addresses that answered
   * @param localHost this machine's address on the way to the run
   */
  record Reachable(Endpoint run, InetAddress localHost) implements ProbeResult {}

  private PortProbe() {}

  /** Tries each address that the run's host has at present, until one answers. */
  static ProbeResult probe(NamedEndpoint run, Security security) {
    ProbeResult result = new Absent("the name " + run.host() + " is not known yet");
    for (Endpoint address : run.resolve()) {
      security.permit(address);
      result = probe(address, security);
      if (!(result instanceof Absent)) {
        break;
      }
    }
    return result;
  }

  private static ProbeResult probe(Endpoint run, Security security) {
    try (Socket socket = new Socket()) {
      socket.connect(run.socketAddress(), CONNECT_MILLIS);
      socket.setSoTimeout(HANDSHAKE_MILLIS);
      Reachable open = new Reachable(run, socket.getLocalAddress());
      return showsUnknownCertificate(socket, run, security.keys()) ? new WrongKeys() : open;
    } catch (IOException e) {
      return new Absent(String.valueOf(e.getMessage()));
    }
  }

  private static boolean showsUnknownCertificate(
      Socket socket, Endpoint run, @Nullable ClusterKeys keys) {
    SSLSocketFactory factory =
        (keys == null ? trustingNobody() : keys.context()).getSocketFactory();
    try (SSLSocket tls =
        (SSLSocket) factory.createSocket(socket, run.hostText(), run.port(), true)) {
      tls.startHandshake();
      return false;
    } catch (IOException e) {
      // A run without TLS just hangs up, which says nothing about keys.
      return e instanceof SSLException && e.getCause() instanceof CertificateException;
    }
  }

  private static SSLContext trustingNobody() {
    try {
      SSLContext context = SSLContext.getInstance("TLSv1.3");
      context.init(null, new TrustManager[] {new TrustNobody()}, null);
      return context;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JDK has TLS 1.3", e);
    }
  }

  private static final class TrustNobody implements X509TrustManager {
    @Override
    public void checkClientTrusted(X509Certificate[] chain, String type)
        throws CertificateException {
      throw new CertificateException("no keys");
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String type)
        throws CertificateException {
      throw new CertificateException("no keys");
    }

    @Override
    public X509Certificate[] getAcceptedIssuers() {
      return new X509Certificate[0];
    }
  }
}
