package snsim.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PoliciesCommandTest {

  @Test
  void policiesAreListedByKindWithTheirRulesAndSettings() {
    CommandResult listed = CommandResult.of("policies");

    assertThat(listed.exitCode()).isZero();
    assertThat(listed.out())
        .containsSubsequence(
            "join policies",
            "djp-lum",
            "1 - u^3",
            "memory policies",
            "greedy",
            "spare = 0.01",
            "admission policies",
            "adaptive",
            "Needs each class's stand-alone time",
            "threshold = 2",
            "fcfs",
            "Promises to hold nothing back",
            "placement policies",
            "bubba");
  }

  @Test
  void aMissingJarIsBadInput() {
    CommandResult refused = CommandResult.of("policies", "--plugins", "missing.jar");

    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.err().lines()).containsExactly("error: missing.jar: no such file");
  }
}
