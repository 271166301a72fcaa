package snsim.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import snsim.runner.Main;

class PoliciesCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void policiesAreListedByKindWithTheirRulesAndSettings() {
    assertThat(Main.execute(new PrintWriter(out), new PrintWriter(err), "policies")).isZero();
    assertThat(out.toString())
        .containsSubsequence(
            "join policies",
            "djp-lum",
            "1 - u^3",
            "memory policies",
            "greedy",
            "spare = 0.01",
            "admission policies",
            "adaptive",
            "threshold = 2",
            "placement policies",
            "bubba");
  }

  @Test
  void aMissingJarIsBadInput() {
    assertThat(
            Main.execute(
                new PrintWriter(out), new PrintWriter(err), "policies", "--plugins", "missing.jar"))
        .isEqualTo(2);
    assertThat(err.toString().lines()).containsExactly("error: missing.jar: no such file");
  }
}
