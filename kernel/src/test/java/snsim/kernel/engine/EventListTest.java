package snsim.kernel.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.kernel.Time;

class EventListTest {
  private record Event(long time, long order) {}

  @ParameterizedTest
  @ValueSource(ints = {3, 33, 140, 1000})
  void eventsLeaveByTimeAndThenOrderWhileTheListFillsAndEmpties(int peak) {
    Random random = new Random(peak);
    EventList list = new EventList();
    PriorityQueue<Event> expected =
        new PriorityQueue<>(Comparator.comparingLong(Event::time).thenComparingLong(Event::order));
    boolean filling = true;
    for (int step = 0; step < 20_000; step++) {
      filling = expected.isEmpty() || (filling && expected.size() < peak);
      if (expected.isEmpty() || random.nextInt(4) < (filling ? 3 : 1)) {
        Event event = new Event(random.nextInt(50), EventOrder.of(random.nextInt(4), step, 0, 0));
        list.add(event.time(), event.order(), event);
        expected.add(event);
      } else {
        Event first = new Event(list.firstTime(), list.firstOrder());
        assertThat(list.removeFirst()).isEqualTo(first).isSameAs(expected.remove());
      }
      assertThat(Arrays.stream(list.countByPort()).sum()).isEqualTo(expected.size());
      assertThat(list.firstTime() == Time.NEVER).isEqualTo(expected.isEmpty());
    }
  }
}
