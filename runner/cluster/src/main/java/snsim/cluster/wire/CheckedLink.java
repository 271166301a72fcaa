package snsim.cluster.wire;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import snsim.cluster.wire.Packet.Frame;
import snsim.cluster.wire.Packet.Pulse;

/**
 * One end of a conversation over a transport that keeps order but may drop packets silently. A
 * message of any size arrives whole and in turn, or the receiving end throws {@link WireFailure}.
 *
 * <p>Each end calls {@link #pulse} and {@link #tick} once a {@link #BEAT}. Any thread may pulse, so
 * an end that is busy computing still shows that it lives.
 */
public final class CheckedLink {
  /**
   * How often each end sends a pulse, which is its sign of life, and checks the other end for
   * silence.
   */
  public static final Duration BEAT = Duration.ofSeconds(1);

  /** How many beats of silence break a link. Long enough for a full collection of a large heap. */
  public static final int PATIENCE_BEATS = 20;

  /** The reason that is given when the patience has run out. */
  public static final String SILENCE = "silent for " + BEAT.toSeconds() * PATIENCE_BEATS + " s";

  /** Leaves room for the headers within Artery's frame of 256 KiB. */
  static final int FRAME_BYTES = 240 << 10;

  /** Keeps Artery's send queue, which drops what does not fit, from filling. */
  static final int FRAMES_IN_FLIGHT = 64;

  private record Piece(byte[] bytes, boolean last) {}

  private final long self;
  private final Consumer<Packet> transport;
  private final Queue<Piece> unsent = new ArrayDeque<>();
  private ByteArrayOutputStream partial = new ByteArrayOutputStream(0);
  private long sent;
  private long confirmed;
  private long received;
  private long reported;
  private int silentBeats;

  /** Opens one end, whose packets carry the given number as their sender. */
  public CheckedLink(long self, Consumer<Packet> transport) {
    this.self = self;
    this.transport = transport;
  }

  /** Sends a message, cut into frames, as fast as the other end confirms them. */
  public synchronized void send(byte[] message) {
    int start = 0;
    for (; message.length - start > FRAME_BYTES; start += FRAME_BYTES) {
      unsent.add(new Piece(Arrays.copyOfRange(message, start, start + FRAME_BYTES), false));
    }
    unsent.add(new Piece(Arrays.copyOfRange(message, start, message.length), true));
    flush();
  }

  /** Takes in a packet from the other end, and returns the message that it completes, if any. */
  public synchronized byte @Nullable [] receive(Packet packet) {
    silentBeats = 0;
    if (packet instanceof Pulse pulse) {
      account(pulse.sent(), pulse.received());
    } else if (packet instanceof Frame frame) {
      account(frame.number(), frame.received());
      if (++received - reported >= FRAMES_IN_FLIGHT / 2) {
        pulse();
      }
      return assemble(frame);
    }
    return null;
  }

  /** Tells the other end that this one lives, and how many frames it should have. */
  public synchronized void pulse() {
    reported = received;
    transport.accept(new Pulse(self, sent, received));
  }

  /**
   * Counts one more beat of silence. Counting beats instead of reading a clock means that a pause
   * of this process does not make the other end look dead.
   */
  public synchronized void tick() {
    if (++silentBeats > PATIENCE_BEATS) {
      throw new WireFailure(SILENCE);
    }
  }

  private void account(long theirSent, long theirReceived) {
    if (theirSent != received) {
      throw new WireFailure("frame " + received + " was lost on the way");
    }
    confirmed = theirReceived;
    flush();
  }

  private void flush() {
    while (sent - confirmed < FRAMES_IN_FLIGHT && !unsent.isEmpty()) {
      Piece piece = unsent.remove();
      reported = received;
      transport.accept(new Frame(self, sent++, received, piece.last(), piece.bytes()));
    }
  }

  private byte @Nullable [] assemble(Frame frame) {
    if (frame.last() && partial.size() == 0) {
      return frame.bytes();
    }
    if (partial.size() > Codec.MAX_MESSAGE_BYTES - frame.bytes().length) {
      throw new WireFailure("a message exceeds " + (Codec.MAX_MESSAGE_BYTES >> 20) + " MiB");
    }
    partial.writeBytes(frame.bytes());
    if (!frame.last()) {
      return null;
    }
    byte[] message = partial.toByteArray();
    partial = new ByteArrayOutputStream(0);
    return message;
  }
}
