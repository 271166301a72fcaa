package snsim.cluster.member;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import snsim.workload.input.BadInputException;

/**
 * A PKCS #12 file with one private key and its self-signed certificate. Every member shows that
 * certificate and trusts no other, so having the file is what makes a member, whatever its address.
 *
 * @param context shows these keys, and trusts only them
 */
public record ClusterKeys(Path file, SSLContext context) {
  private static final String ALIAS = "snsim";
  private static final String VALID_DAYS = "3650";

  /** The format demands a password. The file's permissions are what protects it. */
  private static final String PASSWORD = "snsim-cluster";

  /** Makes new keys with the JDK's keytool, in a new file that only its owner can read. */
  public static void create(Path file) throws InterruptedException {
    try {
      if (Files.exists(file)) {
        throw new FileAlreadyExistsException(file.toString());
      }
      Path folder = file.toAbsolutePath().getParent();
      Files.createDirectories(folder);
      // A temporary folder is private, so the key is never readable by others.
      Path scratch = Files.createTempDirectory(folder, ".keys").resolve("keys.p12");
      try {
        generate(scratch);
        if (Files.getFileAttributeView(scratch, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(scratch, PosixFilePermissions.fromString("rw-------"));
        }
        Files.move(scratch, file);
      } finally {
        Files.deleteIfExists(scratch);
        Files.delete(scratch.getParent());
      }
    } catch (FileAlreadyExistsException e) {
      throw new BadInputException(
          e.getFile() + " already exists, and is left as it is; name a new file");
    } catch (IOException e) {
      throw new BadInputException("cannot write the keys to " + file + ": " + e.getMessage());
    }
  }

  /** Reads a file that {@link #create} made. */
  public static ClusterKeys read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(in, PASSWORD.toCharArray());
      if (!store.isKeyEntry(ALIAS)) {
        throw new GeneralSecurityException("no key");
      }
      KeyManagerFactory own =
          KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
      own.init(store, PASSWORD.toCharArray());
      TrustManagerFactory trusted =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trusted.init(store);
      SSLContext context = SSLContext.getInstance("TLSv1.3");
      context.init(own.getKeyManagers(), trusted.getTrustManagers(), null);
      return new ClusterKeys(file.toAbsolutePath(), context);
    } catch (NoSuchFileException e) {
      throw new BadInputException(
          file + ": no such file; 'snsim keys FILE' makes a cluster's keys");
    } catch (IOException | GeneralSecurityException e) {
      throw new BadInputException(file + ": cannot be read as a file made by 'snsim keys'");
    }
  }

  /** Returns the settings that make Artery use mutual TLS with these keys. */
  public Config arterySettings() {
    Config engine =
        ConfigFactory.parseMap(
            Map.ofEntries(
                Map.entry("key-store", file.toString()),
                Map.entry("trust-store", file.toString()),
                Map.entry("key-store-password", PASSWORD),
                Map.entry("key-password", PASSWORD),
                Map.entry("trust-store-password", PASSWORD),
                Map.entry("protocol", "TLSv1.3"),
                Map.entry("require-mutual-authentication", true)));
    return ConfigFactory.parseString("transport = tls-tcp")
        .withFallback(engine.atPath("ssl.config-ssl-engine"))
        .atPath("pekko.remote.artery");
  }

  private static void generate(Path store) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    command.addAll(List.of("-genkeypair", "-alias", ALIAS, "-dname", "CN=snsim cluster"));
    command.addAll(List.of("-keyalg", "EC", "-groupname", "secp256r1"));
    // A day early, for machines whose clocks are behind.
    command.addAll(List.of("-startdate", "-1d", "-validity", VALID_DAYS));
    command.addAll(List.of("-storetype", "PKCS12", "-storepass", PASSWORD));
    command.addAll(List.of("-keystore", store.toString()));
    Process keytool = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(keytool.getInputStream().readAllBytes(), UTF_8);
    if (keytool.waitFor() != 0) {
      throw new IOException(output.strip());
    }
  }
}
