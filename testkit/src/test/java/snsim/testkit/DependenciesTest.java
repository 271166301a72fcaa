package snsim.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** This module's class path has all that a user of the test kit or of the Java API receives. */
class DependenciesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "org/apache/pekko/cluster/Cluster.class",
        "org/apache/pekko/http/javadsl/Http.class",
        "com/esotericsoftware/kryo/Kryo.class",
        "picocli/CommandLine.class",
        "META-INF/services/ch.qos.logback.classic.spi.Configurator"
      })
  void aUserReceivesNothingThatOnlyTheCommandLineNeeds(String resource) {
    assertThat(getClass().getClassLoader().getResource(resource)).isNull();
  }
}
