package snsim.cluster.member;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import snsim.cluster.wire.Packet.Hello;
import snsim.cluster.wire.WireTypes;
import snsim.workload.input.Digest;

/**
 * What the run and its workers must have in common to compute the same results.
 *
 * @param plugins a digest of the plug-in jars; empty without any
 */
public record BuildIdentity(String version, WireTypes types, String plugins) {
  Hello hello(long worker, String replyTo, int jobs) {
    long pid = ProcessHandle.current().pid();
    return new Hello(worker, replyTo, pid, jobs, version, layout(), plugins);
  }

  /** Returns why a run of this build cannot use a worker, if it cannot. */
  Optional<String> objectionTo(Hello worker) {
    if (!version.equals(worker.version())) {
      return Optional.of(
          "the worker has version %s, and the run has %s".formatted(worker.version(), version));
    }
    if (!layout().equals(worker.layout())) {
      return Optional.of(
          "the worker has another build of version %s, whose messages differ".formatted(version));
    }
    if (!plugins.equals(worker.plugins())) {
      return Optional.of(
          "the plug-ins differ: the worker has %s, and the run has %s; give both the same --plugins"
              .formatted(describe(worker.plugins()), describe(plugins)));
    }
    return Optional.empty();
  }

  private String layout() {
    return Digest.of(types.layout().getBytes(UTF_8));
  }

  private static String describe(String plugins) {
    return plugins.isEmpty() ? "none" : "jars with the digest " + "%.12s".formatted(plugins);
  }
}
