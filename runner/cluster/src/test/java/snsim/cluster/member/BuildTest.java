package snsim.cluster.member;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import snsim.cluster.wire.Packet;
import snsim.cluster.wire.WireTypes;

class BuildTest {
  private static final WireTypes TYPES = new WireTypes(List.of(WorkerMessage.class));

  @Test
  void aWorkerOfTheSameBuildIsWelcome() {
    assertThat(objectionTo(new BuildIdentity("1.0", TYPES, ""))).isEmpty();
  }

  @Test
  void anotherVersionIsRefusedWithBothVersions() {
    assertThat(objectionTo(new BuildIdentity("1.1", TYPES, "")))
        .hasValue("the worker has version 1.1, and the run has 1.0");
  }

  @Test
  void theSameVersionWithOtherMessagesIsRefused() {
    WireTypes more = new WireTypes(List.of(WorkerMessage.class, Packet.class));

    assertThat(objectionTo(new BuildIdentity("1.0", more, "")).orElseThrow())
        .contains("another build");
  }

  @Test
  void otherPluginsAreRefused() {
    assertThat(objectionTo(new BuildIdentity("1.0", TYPES, "0123456789abcdef")).orElseThrow())
        .contains("the worker has jars with the digest 0123456789ab, and the run has none");
  }

  private static Optional<String> objectionTo(BuildIdentity worker) {
    return new BuildIdentity("1.0", TYPES, "").objectionTo(worker.hello(1, "path", 1));
  }
}
