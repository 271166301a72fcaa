package snsim.cluster.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinkTest {
  private static final int ARTERY_FRAME_BYTES = 256 << 10;

  private final Deque<Packet> outward = new ArrayDeque<>();
  private final Deque<Packet> back = new ArrayDeque<>();
  private final CheckedLink sender = new CheckedLink(1, outward::add);
  private final CheckedLink receiver = new CheckedLink(2, back::add);

  @ParameterizedTest
  @ValueSource(ints = {0, 1, CheckedLink.FRAME_BYTES, CheckedLink.FRAME_BYTES + 1, 20 << 20})
  void aMessageOfAnySizeArrivesWholeAndBeforeTheNext(int size) {
    byte[] message = new byte[size];
    new Random(1).nextBytes(message);
    sender.send(message);
    sender.send(new byte[] {7});

    assertThat(carryAll()).containsExactly(message, new byte[] {7});
  }

  @Test
  void aFullFrameLeavesRoomForArterysHeader() {
    sender.send(new byte[1 << 20]);

    assertThat(new PacketSerializer().toBinary(outward.remove()).length)
        .isBetween(CheckedLink.FRAME_BYTES, ARTERY_FRAME_BYTES - 4096);
  }

  @Test
  void framesWaitUntilEarlierOnesAreConfirmed() {
    for (int i = 0; i < 1000; i++) {
      sender.send(new byte[] {(byte) i});
    }

    assertThat(outward).hasSize(CheckedLink.FRAMES_IN_FLIGHT);
    assertThat(carryAll()).hasSize(1000);
  }

  @Test
  void theNextFrameExposesALostOne() {
    sender.send(new byte[1]);
    sender.send(new byte[1]);
    outward.removeFirst();

    assertThatThrownBy(this::carryAll).hasMessage("frame 0 was lost on the way");
  }

  @Test
  void aPulseExposesTheLossOfTheLastFrame() {
    sender.send(new byte[1]);
    sender.send(new byte[1]);
    outward.removeLast();
    assertThat(carryAll()).hasSize(1);

    sender.pulse();

    assertThatThrownBy(this::carryAll).hasMessage("frame 1 was lost on the way");
  }

  @Test
  void anEndThatOnlyPulsesIsAliveHoweverLongItComputes() {
    for (int beat = 0; beat < 10 * CheckedLink.PATIENCE_BEATS; beat++) {
      sender.pulse();
      carryAll();
      receiver.tick();
    }
    sender.send(new byte[1]);

    assertThat(carryAll()).hasSize(1);
  }

  @Test
  void silenceBreaksALinkAfterTwentySeconds() {
    for (int beat = 0; beat < 20; beat++) {
      receiver.tick();
    }

    assertThatThrownBy(receiver::tick).hasMessage("silent for 20 s");
  }

  @Test
  void aMessageThatNeverEndsIsRefusedAtTheLimit() {
    byte[] piece = new byte[Codec.MAX_MESSAGE_BYTES / 4];
    for (int number = 0; number < 4; number++) {
      receiver.receive(new Packet.Frame(1, number, 0, false, piece));
    }

    assertThatThrownBy(() -> receiver.receive(new Packet.Frame(1, 4, 0, false, new byte[1])))
        .hasMessage("a message exceeds 256 MiB");
  }

  private List<byte[]> carryAll() {
    List<byte[]> messages = new ArrayList<>();
    while (!outward.isEmpty() || !back.isEmpty()) {
      byte[] message =
          outward.isEmpty() ? sender.receive(back.remove()) : receiver.receive(outward.remove());
      if (message != null) {
        messages.add(message);
      }
    }
    return messages;
  }
}
