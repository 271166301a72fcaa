package snsim.cli.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import snsim.cluster.member.ClusterKeys;
import snsim.cluster.member.Security;
import snsim.workload.input.BadInputException;

/** The options that a run and its workers must agree on to connect. */
final class SecurityOptions {
  @Option(
      names = "--keys",
      paramLabel = "FILE",
      description = "Uses mutual TLS, with a file made by 'snsim keys'.")
  private @Nullable Path keys;

  @Option(
      names = "--insecure",
      description = "Allows a cluster beyond loopback with no encryption and no authentication.")
  private boolean insecure;

  boolean given() {
    return keys != null || insecure;
  }

  Security read() {
    if (keys != null && insecure) {
      throw new BadInputException("--keys and --insecure contradict each other; give one of them");
    }
    return new Security(keys == null ? null : ClusterKeys.read(keys), insecure);
  }
}
