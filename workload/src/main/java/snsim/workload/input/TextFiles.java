package snsim.workload.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * Reads text as editors and spreadsheets save it, in any common encoding and with any line ending.
 */
public final class TextFiles {
  /** The code page of text that is neither wide nor valid UTF-8. */
  public static final Charset WINDOWS = Charset.forName("windows-1252");

  private static final int SAMPLE_BYTES = 400;

  /** A file's text, and whether its encoding is only a guess. */
  public record Text(String content, boolean guessed) {}

  private TextFiles() {}

  /** Reads a whole file, which may be a pipe. Lines end in a line feed in the result. */
  public static Text read(Path file, int mostBytes, InputPosition place) {
    try (InputStream in = open(file, place)) {
      byte[] bytes = in.readNBytes(mostBytes + 1);
      if (bytes.length > mostBytes) {
        throw new BadInputException(
            place, "the file is larger than the limit of " + (mostBytes >> 20) + " MiB");
      }
      Charset charset = charsetOf(bytes, true);
      return new Text(clean(new String(bytes, charset), place), charset.equals(WINDOWS));
    } catch (IOException e) {
      throw new BadInputException(place, "cannot read the file: " + e.getMessage());
    }
  }

  /** Opens a file, or says plainly why it cannot. */
  public static InputStream open(Path file, InputPosition place) throws IOException {
    if (Files.isDirectory(file)) {
      throw new BadInputException(place, "this is a folder, not a file");
    }
    try {
      return Files.newInputStream(file);
    } catch (NoSuchFileException e) {
      throw new BadInputException(place, "there is no such file");
    } catch (AccessDeniedException e) {
      throw new BadInputException(place, "no permission to read the file");
    }
  }

  /** Drops byte-order marks and an end-of-file mark, and unifies the line endings. */
  public static String clean(String text, InputPosition place) {
    if (text.indexOf(0) >= 0) {
      throw new BadInputException(place, "this is not a text file");
    }
    return text.replace("\uFEFF", "")
        .replace("\u001A", "")
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  /**
   * Tells the encoding from a byte-order mark or the zero bytes of wide characters. What is neither
   * that nor UTF-8 is taken as the Western Windows code page.
   *
   * @param whole whether the bytes are all of the file, and not just its start
   */
  public static Charset charsetOf(byte[] bytes, boolean whole) {
    int head = bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getInt();
    if (head == 0xFFFE0000 || (head != 0 && (head & 0x00FFFFFF) == 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (head != 0 && head >>> 16 == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (head >>> 16 == 0xFFFE || isMostlyZero(bytes, 1)) {
      return StandardCharsets.UTF_16LE;
    }
    if (head >>> 16 == 0xFEFF || isMostlyZero(bytes, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    CharBuffer room = CharBuffer.allocate(bytes.length);
    boolean valid =
        !StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes), room, whole).isError();
    return valid ? StandardCharsets.UTF_8 : WINDOWS;
  }

  private static boolean isMostlyZero(byte[] bytes, int parity) {
    int length = Math.min(bytes.length, SAMPLE_BYTES);
    int zeros = 0;
    for (int i = parity; i < length; i += 2) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return zeros * 4 > length;
  }
}
