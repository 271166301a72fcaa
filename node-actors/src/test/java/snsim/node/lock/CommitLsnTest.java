package snsim.node.lock;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CommitLsnTest {
  private final CommitLsn commitLsn = new CommitLsn();

  @Test
  void aPageIsInDoubtUntilEveryWriterOlderThanItsLastChangeHasEnded() {
    commitLsn.written(1, 10);
    commitLsn.written(2, 20);
    commitLsn.written(3, 30);
    commitLsn.ended(3);
    assertThat(commitLsn.isCommitted(30)).isFalse();
    assertThat(commitLsn.isCommitted(40)).isTrue();

    commitLsn.ended(1);
    assertThat(commitLsn.isCommitted(10)).isTrue();
    assertThat(commitLsn.isCommitted(20)).isFalse();

    commitLsn.ended(2);
    assertThat(commitLsn.isCommitted(30)).isTrue();
  }
}
