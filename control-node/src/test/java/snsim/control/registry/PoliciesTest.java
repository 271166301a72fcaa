package snsim.control.registry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snsim.policy.AdmissionPolicy;
import snsim.policy.JoinPolicy;
import snsim.policy.Plugin;
import snsim.policy.PolicyDefinition;
import snsim.policy.PolicyTrait;
import snsim.policy.Setting;
import snsim.workload.input.BadInputException;
import snsim.workload.reader.Study;
import snsim.workload.scenario.Scenario;

class PoliciesTest {
  @TempDir Path folder;

  /** Offers a policy with one setting of each sort, and a policy with a trait. */
  public static final class Good implements Plugin {
    static final Setting<Double> SHARE = Setting.number("share", 0.5, 0, 1, "A share.");
    static final Setting<Integer> FIRST = Setting.count("first", 1, 1, "A node.");
    static final Setting<Double> PAUSE = Setting.seconds("pause", 2, "A time.");

    @Override
    public List<PolicyDefinition<?>> policies() {
      return List.of(
          PolicyDefinition.of(
              JoinPolicy.class,
              "mine",
              "Answers with its settings.",
              settings ->
                  (operator, machine, random) ->
                      List.of(
                          (int) (100 * settings.get(SHARE)),
                          settings.get(FIRST),
                          (int) (1000 * settings.get(PAUSE))),
              SHARE,
              FIRST,
              PAUSE),
          PolicyDefinition.of(
                  AdmissionPolicy.class,
                  "aiming",
                  "Needs a target.",
                  settings -> (queue, machine) -> List.of())
              .declaring(PolicyTrait.NEEDS_QUERY_TARGET));
    }
  }

  /** Takes a built-in policy's name. */
  public static final class Clashing implements Plugin {
    @Override
    public List<PolicyDefinition<?>> policies() {
      return List.of(
          PolicyDefinition.of(
              JoinPolicy.class,
              "min-io",
              "",
              settings -> (operator, machine, random) -> List.of()));
    }
  }

  @Test
  void aPluginsPolicyIsFoundByNameAndGetsItsSettings() throws IOException {
    Policies policies = Policies.load(List.of(jar("good.jar", Good.class.getName())));
    assertThat(answer(policies, "")).containsExactly(50, 1, 2000);
    assertThat(answer(policies, "control.settings.mine { share = 25%, first = 7, pause = 125ms }"))
        .containsExactly(25, 7, 125);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "control.join-policy = mien | did you mean mine?",
        "control.settings.mien.share = 1 | no policy is named mien; did you mean mine?",
        "control.settings.mine.shar = 1 | not a setting of mine; did you mean share?",
        "control.settings.mine.share = 1.5 | expected a number from 0 to 1, found 1.5",
        "control.settings.mine.share = NaN | expected a number from 0 to 1, found NaN",
        "control.settings.mine.first = 2.7 | expected a whole number of at least 1, found 2.7",
        "control.settings.mine.pause = 5 | expected a time with a unit",
        "control.settings.mine.pause = -5s | expected a time with a unit",
        "control.admission-policy = match-query-time | needs a target-time on a class with a query",
        "control.admission-policy = hold-transaction-time | needs a target-time on a class without a query",
        "control.admission-policy = aiming | aiming needs a target-time on a class with a query",
        "shifts = [{ at = 1s, set.control.admission-policy = aiming }] | aiming needs a target-time"
      })
  void aMistakeIsReportedAtItsLine(String key, String message) throws IOException {
    Policies policies = Policies.load(List.of(jar("good.jar", Good.class.getName())));
    assertThatThrownBy(() -> read(policies, key))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("test.conf:2", message);
  }

  @Test
  void anOperatorMustFitOnItsDataNodesOnlyIfThePolicyPromisesToUseThem() {
    // A table of 13,125 pages needs 115 on one node, and 41 on each of eight. A node has 49.
    String text =
        """
        machine { nodes = 8, groups.one { from = 0, to = 1 } }
        database.A { tuples = 250000, placement.nodes = one }
        workload.joins { arrivals.rate = 1, query.join { inner.scan.relation = A, outer.scan.relation = A } }
        control.join-policy = local
        """;
    PolicyDefinition<JoinPolicy> local =
        PolicyDefinition.of(
            JoinPolicy.class,
            "local",
            "Stays put.",
            settings -> (operator, machine, random) -> operator.dataNodes());
    Function<PolicyDefinition<?>, Study> check =
        policy -> Policies.builtIn().with(policy).reader().readText(text, "test.conf", List.of());

    assertThat(check.apply(local).points()).hasSize(1);
    assertThatThrownBy(() -> check.apply(local.declaring(PolicyTrait.USES_DATA_NODES)))
        .hasMessageContainingAll("on 1 processors", "at least 115 pages");
  }

  @Test
  void aTraitOfAnotherKindOfPolicyIsRefused() {
    PolicyDefinition<?> join = new Good().policies().get(0);
    assertThatThrownBy(() -> join.declaring(PolicyTrait.ADMITS_AT_ONCE))
        .hasMessage(
            "mine cannot declare ADMITS_AT_ONCE, which is for snsim.policy.AdmissionPolicy");
  }

  @Test
  void theDigestDependsOnTheJarsContentsAndNotOnTheirNamesOrOrder() throws IOException {
    Path good = jar("good.jar", Good.class.getName());
    Path empty = jar("empty.jar", "");
    Path copy = Files.copy(good, folder.resolve("copy.jar"));
    assertThat(Policies.load(List.of(good, empty)).digest())
        .isEqualTo(Policies.load(List.of(empty, copy)).digest())
        .isNotEqualTo(Policies.load(List.of(good)).digest());
  }

  @Test
  void aBadJarIsRefusedWithItsNameAndTheCause() throws IOException {
    Path bare = folder.resolve("bare.jar");
    new JarOutputStream(Files.newOutputStream(bare)).close();
    assertRefused(bare, "no META-INF/services/snsim.policy.Plugin");
    assertRefused(folder.resolve("missing.jar"), "no such file");
    assertRefused(folder, "not a jar file");
    assertRefused(Files.writeString(folder.resolve("text.jar"), "text"), "cannot be read as a jar");
    assertRefused(jar("typo.jar", "example.Missing"), "example.Missing not found");
    assertRefused(
        jar("clash.jar", Clashing.class.getName()), "already a join policy named 'min-io'");
  }

  private static void assertRefused(Path jar, String cause) {
    assertThatThrownBy(() -> Policies.load(List.of(jar)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(jar.toString(), cause);
  }

  private static List<Integer> answer(Policies policies, String keys) {
    return policies
        .start(JoinPolicy.class, "mine", read(policies, keys), 0)
        .ask(0, List.of(), policy -> policy.place(null, null, null), nodes -> Optional.empty());
  }

  private static Scenario read(Policies policies, String keys) {
    String text = "workload.jobs { arrivals.rate = 1, steps = [{ cpu = 1ms }] }\n" + keys;
    return policies.reader().readText(text, "test.conf", List.of()).points().get(0).scenario();
  }

  private Path jar(String name, String pluginClass) throws IOException {
    Path file = folder.resolve(name);
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
      jar.putNextEntry(new JarEntry("META-INF/services/snsim.policy.Plugin"));
      jar.write(pluginClass.getBytes(UTF_8));
    }
    return file;
  }
}
