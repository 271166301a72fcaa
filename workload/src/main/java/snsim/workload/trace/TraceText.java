package snsim.workload.trace;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import snsim.workload.input.BadInputException;
import snsim.workload.input.InputPosition;
import snsim.workload.input.TextFiles;

/**
 * A trace's file as text that can be read again and again, whatever its compression and encoding.
 */
final class TraceText {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  private final Path file;
  private final InputPosition place;
  private final Charset charset;

  TraceText(Path file, InputPosition place) throws IOException {
    this.file = file;
    this.place = place;
    if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
      throw new BadInputException(
          place, "a trace must be a plain file, as it is read more than once");
    }
    byte[] head;
    try (InputStream in = bytes()) {
      head = in.readNBytes(BUFFER_BYTES);
    }
    Charset likely = TextFiles.charsetOf(head, false);
    String start = new String(head, likely);
    if (start.startsWith("PK\3\4") || start.indexOf(0) >= 0) {
      throw new BadInputException(
          place, "this is not a text file; from a spreadsheet, save it as CSV");
    }
    charset = likely.equals(StandardCharsets.UTF_8) && !isAllUtf8() ? TextFiles.WINDOWS : likely;
  }

  /** Opens the text at its start, past any byte-order mark. */
  BufferedReader open() throws IOException {
    BufferedReader reader =
        new BufferedReader(new InputStreamReader(bytes(), charset), BUFFER_BYTES);
    do {
      reader.mark(1);
    } while (reader.read() == BYTE_ORDER_MARK);
    reader.reset();
    return reader;
  }

  /** Opens the text below its first so many lines. */
  BufferedReader openBelow(int lines) throws IOException {
    BufferedReader reader = open();
    for (int i = 0; i < lines; i++) {
      reader.readLine();
    }
    return reader;
  }

  private InputStream bytes() throws IOException {
    InputStream in = new BufferedInputStream(TextFiles.open(file, place), BUFFER_BYTES);
    in.mark(2);
    boolean gzipped = (in.read() | in.read() << Byte.SIZE) == GZIPInputStream.GZIP_MAGIC;
    in.reset();
    return gzipped ? new GZIPInputStream(in, BUFFER_BYTES) : in;
  }

  /** The first letter outside ASCII may come late, so the whole file is read. */
  private boolean isAllUtf8() throws IOException {
    try (Reader reader = new InputStreamReader(bytes(), StandardCharsets.UTF_8.newDecoder())) {
      reader.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
