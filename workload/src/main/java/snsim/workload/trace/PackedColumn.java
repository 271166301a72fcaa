package snsim.workload.trace;

import java.nio.ByteBuffer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Packs whole numbers as {@code (value - least) / step}, each in {@code width} bytes. The fixed
 * width lets any row be read directly, so each node reads only its own rows.
 */
record PackedColumn(long least, long step, int width) {
  static final int HEADER_BYTES = 2 * Long.BYTES + 1;

  /** Finds the packing for values that are not negative. */
  static PackedColumn fitting(int count, IntToLongFunction values) {
    long least = IntStream.range(0, count).mapToLong(values).min().orElse(0);
    long step = 0;
    long greatest = 0;
    for (int i = 0; i < count; i++) {
      long above = values.applyAsLong(i) - least;
      step = step == 1 ? 1 : commonDivisor(above, step);
      greatest = Math.max(greatest, above);
    }
    int bits = step == 0 ? 0 : Long.SIZE - Long.numberOfLeadingZeros(greatest / step);
    return new PackedColumn(least, Math.max(1, step), (bits + Byte.SIZE - 1) / Byte.SIZE);
  }

  static PackedColumn readHeader(ByteBuffer in) {
    return new PackedColumn(in.getLong(), in.getLong(), in.get());
  }

  void writeHeader(ByteBuffer out) {
    out.putLong(least).putLong(step).put((byte) width);
  }

  void write(long value, ByteBuffer out) {
    long steps = (value - least) / step;
    for (int i = width - 1; i >= 0; i--) {
      out.put((byte) (steps >>> (i * Byte.SIZE)));
    }
  }

  long read(byte[] bytes, int offset) {
    long steps = 0;
    for (int i = 0; i < width; i++) {
      steps = steps << Byte.SIZE | Byte.toUnsignedLong(bytes[offset + i]);
    }
    return least + steps * step;
  }

  private static long commonDivisor(long a, long b) {
    return b == 0 ? a : commonDivisor(b, a % b);
  }
}
