package snsim.cluster.member;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InputStream;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import snsim.cluster.files.FilePart;
import snsim.cluster.files.FileShipper;
import snsim.cluster.files.ShippedRequest;
import snsim.cluster.files.WorkerFileCache;
import snsim.cluster.wire.WireTypes;
import snsim.experiment.run.RunRequest;
import snsim.kernel.engine.SimulationFailure;

/** A run and its workers within this JVM, over TLS on loopback. */
@Timeout(240)
@Tag("slow")
class MembershipTest {
  private static final WireTypes TYPES =
      new WireTypes(List.of(WorkerMessage.class, FilePart.class));
  private static final BuildIdentity BUILD = new BuildIdentity("1.0", TYPES, "");
  private static final List<String> LOG = new CopyOnWriteArrayList<>();

  @TempDir static Path folder;
  private static Security security;
  private static ClusterListener run;

  private final WorkerFileCache shelf = new WorkerFileCache();
  private final AtomicInteger bytesShelved = new AtomicInteger();

  @BeforeAll
  static void listen() throws InterruptedException {
    security = newKeys("run.p12");
    run = new ClusterListener(MemberAddress.ANY, security, BUILD, LOG::add);
  }

  @AfterAll
  static void end() {
    run.close();
  }

  @Test
  void aWorkerWithOtherPluginsIsRefusedAndBothSidesSayWhy() {
    assertThatThrownBy(worker(security, new BuildIdentity("1.0", TYPES, "abc"))::serveRuns)
        .isInstanceOf(SimulationFailure.class)
        .hasMessageContaining("refuses this worker: the plug-ins differ");
    assertThat(LOG).anyMatch(line -> line.matches("refused worker .*: the plug-ins differ.*"));
  }

  @Test
  void aWorkerWithOtherKeysIsToldSo() throws InterruptedException {
    assertThatThrownBy(worker(newKeys("other.p12"), BUILD)::serveRuns)
        .hasMessageContaining("it has other keys");
  }

  @Test
  void theRunHangsUpOnAClientThatTrustsItButHasNoKey() throws Exception {
    KeyStore store = KeyStore.getInstance("PKCS12");
    try (InputStream in = Files.newInputStream(folder.resolve("run.p12"))) {
      store.load(in, "snsim-cluster".toCharArray());
    }
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(store);
    SSLContext keyless = SSLContext.getInstance("TLSv1.3");
    keyless.init(null, trust.getTrustManagers(), null);

    try (SSLSocket socket =
        (SSLSocket)
            keyless.getSocketFactory().createSocket(run.endpoint().host(), run.endpoint().port())) {
      socket.setSoTimeout(60_000);
      int answer;
      try {
        answer = socket.getInputStream().read();
      } catch (SSLException | SocketException refused) {
        answer = -1;
      }
      assertThat(answer).isEqualTo(-1);
    }
  }

  @Test
  void aLargeInputFileReachesAWorkerWholeAndOnlyOnce() throws Exception {
    byte[] trace = new byte[9 << 20];
    new Random(1).nextBytes(trace);
    List<RunRequest.InputFile> files =
        List.of(
            new RunRequest.InputFile("trace.csv", trace),
            new RunRequest.InputFile("empty.csv", new byte[0]));
    ExecutorService thread = Executors.newSingleThreadExecutor();
    try {
      thread.submit(
          () -> {
            worker(security, BUILD).serveRuns();
            return true;
          });
      run.awaitWorkers(1);
      FileShipper shipper = new FileShipper();
      shipper.ship(new RunRequest("first", files, 0), run.roster().present().get(0));
      RunRequest second = new RunRequest("second", files, 1);
      ShippedRequest shipped = shipper.ship(second, run.roster().present().get(0));

      assertThat(shelf.unpack(shipped).files().get(0).content()).isEqualTo(trace);
      assertThat(shelf.unpack(shipped).files().get(1).content()).isEmpty();
      assertThat(bytesShelved).hasValue(trace.length);
    } finally {
      thread.shutdownNow();
    }
  }

  @Test
  void onlyLoopbackNeedsNeitherKeysNorAWaiver() {
    NamedEndpoint elsewhere = NamedEndpoint.parse("--join", "192.0.2.1:7355");
    Security.LOOPBACK.permit(NamedEndpoint.parse("--join", "[::1]:7355"));
    security.permit(elsewhere);
    new Security(null, true).permit(elsewhere);

    assertThatThrownBy(() -> Security.LOOPBACK.permit(elsewhere)).hasMessageContaining("--keys");
  }

  private static Security newKeys(String name) throws InterruptedException {
    ClusterKeys.create(folder.resolve(name));
    return new Security(ClusterKeys.read(folder.resolve(name)), false);
  }

  private Worker worker(Security keys, BuildIdentity build) {
    return new Worker(
        new Worker.Options(run.endpoint(), MemberAddress.ANY, keys, build, 1, false, line -> {}),
        system -> new Shelver());
  }

  private final class Shelver implements RunService {
    @Override
    public CompletableFuture<?> serve(Object request, Consumer<Object> notices) {
      shelf.put((FilePart) request);
      bytesShelved.addAndGet(((FilePart) request).bytes().length);
      return CompletableFuture.completedFuture(true);
    }

    @Override
    public void close() {}
  }
}
