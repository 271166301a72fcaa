package snsim.api.files;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a file whole or not at all, so that neither a kill nor a full disk leaves half of one. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Produces a file's text or bytes. */
  @FunctionalInterface
  public interface Content<T> {
    /** Writes to a writer or a stream, which it need not close. */
    void writeTo(T out) throws IOException;
  }

  /**
   * Replaces a file with UTF-8 text.
   *
   * @throws UncheckedIOException with a message fit to show
   */
  public static void write(Path file, Content<Writer> content) {
    replace(
        file,
        bytes -> {
          Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
          content.writeTo(out);
          out.flush();
        });
  }

  /** Replaces a file with the given text, in UTF-8. */
  public static void write(Path file, String text) {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Replaces a file with the given bytes. */
  public static void write(Path file, byte[] bytes) {
    replace(file, out -> out.write(bytes));
  }

  /** Describes a failure to write, in words for the user. */
  public static UncheckedIOException cannotWrite(Path path, IOException cause) {
    String reason = cause instanceof FileSystemException known ? reason(known) : cause.getMessage();
    return new UncheckedIOException("cannot write " + path + ": " + reason, cause);
  }

  private static void replace(Path file, Content<OutputStream> content) {
    Path draft =
        file.resolveSibling(
            "." + file.getFileName() + "." + Thread.currentThread().getId() + ".part");
    try {
      try {
        Files.createDirectories(file.toAbsolutePath().getParent());
        try (OutputStream out = Files.newOutputStream(draft)) {
          content.writeTo(out);
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  private static String reason(FileSystemException failure) {
    if (failure.getReason() != null) {
      return failure.getReason();
    }
    if (failure instanceof FileAlreadyExistsException) {
      return failure.getFile() + " is not a folder";
    }
    return failure instanceof AccessDeniedException ? "permission denied" : "no such folder";
  }
}
