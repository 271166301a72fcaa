package snsim.node.buffer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashSet;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import snsim.kernel.random.RandomStream;
import snsim.workload.scenario.BufferSettings.Replacement;

class CleanPagesTest {
  private static final int PAGES = 400;

  /** The policies as the manual states them, with an entry for each page. */
  private static final class PageByPage {
    final Set<Long> data = new LinkedHashSet<>();
    final Set<Long> scanned;

    PageByPage(Replacement replacement) {
      scanned = replacement == Replacement.LRU ? data : new LinkedHashSet<>();
    }

    boolean holds(long page) {
      return data.contains(page) || scanned.contains(page);
    }

    void scan(long page) {
      if (scanned.remove(page) || !data.contains(page)) {
        scanned.add(page);
      }
    }

    void read(long page) {
      remove(page);
      data.add(page);
    }

    void remove(long page) {
      scanned.remove(page);
      data.remove(page);
    }

    void trimTo(int frames) {
      while (data.size() + (scanned == data ? 0 : scanned.size()) > frames) {
        Set<Long> chain = scanned.isEmpty() ? data : scanned;
        chain.remove(chain.iterator().next());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Replacement.class)
  void runsAndSinglePagesTogetherBehaveAsIfEachPageHadItsOwnEntry(Replacement replacement) {
    CleanPages pages = new CleanPages(replacement);
    PageByPage expected = new PageByPage(replacement);
    RandomStream random = new RandomStream(5);
    for (int step = 0; step < 4000; step++) {
      long page = random.nextInt(PAGES);
      switch (random.nextInt(6)) {
        case 0 -> scan(pages, expected, page, random.nextInt(2, 150));
        case 1 -> {
          pages.remove(page);
          expected.remove(page);
        }
        default -> {
          assertThat(pages.touch(page, PageUse.DATA)).isEqualTo(expected.holds(page));
          if (!expected.holds(page)) {
            pages.add(page, 1, PageUse.DATA);
          }
          expected.read(page);
        }
      }
      int frames = random.nextInt(100) == 0 ? random.nextInt(50) : 300;
      pages.trimTo(frames);
      expected.trimTo(frames);
      assertThat(pages.recount()).isEqualTo(pages.pages());
    }
  }

  private static void scan(CleanPages pages, PageByPage expected, long first, int length) {
    long page = first;
    while (page < first + length) {
      int left = (int) (first + length - page);
      int found = pages.scan(page, left);
      int count = found > 0 ? found : pages.absentFrom(page, left);
      assertThat(count).isPositive();
      if (found == 0) {
        pages.add(page, count, PageUse.SCAN);
      }
      for (int i = 0; i < count; i++) {
        assertThat(expected.holds(page)).isEqualTo(found > 0);
        expected.scan(page++);
      }
    }
  }
}
