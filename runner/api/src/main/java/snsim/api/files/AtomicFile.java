package snsim.api.files;

import java.io.BufferedWriter;
import java.io.IOException;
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

  /** Produces a file's text. */
  @FunctionalInterface
  public interface Content {
    /** Writes the text. It need not close the writer. */
    void writeTo(Writer out) throws IOException;
  }

  /**
   * Replaces a file with UTF-8 text.
   *
   * @throws UncheckedIOException with a message fit to show
   */
  public static void write(Path file, Content content) {
    replace(
        file,
        draft -> {
          try (Writer out =
              new BufferedWriter(
                  new OutputStreamWriter(Files.newOutputStream(draft), StandardCharsets.UTF_8))) {
            content.writeTo(out);
          }
        });
  }

  /** Replaces a file with the given text, in UTF-8. */
  public static void write(Path file, String text) {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Replaces a file with the given bytes. */
  public static void write(Path file, byte[] bytes) {
    replace(file, draft -> Files.write(draft, bytes));
  }

  /** Describes a failure to write, in words for the user. */
  public static UncheckedIOException cannotWrite(Path path, IOException cause) {
    String reason = cause instanceof FileSystemException known ? reason(known) : cause.getMessage();
    return new UncheckedIOException("cannot write " + path + ": " + reason, cause);
  }

  private interface DraftFile {
    void fill(Path draft) throws IOException;
  }

  private static void replace(Path file, DraftFile filler) {
    Path draft =
        file.resolveSibling(
            "." + file.getFileName() + "." + Thread.currentThread().getId() + ".part");
    try {
      try {
        Files.createDirectories(file.toAbsolutePath().getParent());
        filler.fill(draft);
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
