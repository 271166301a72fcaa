package snsim.api.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import snsim.api.files.AtomicFile;
import snsim.workload.input.BadInputException;

/** Keeps two runs from writing to one folder. The system frees the lock when a process dies. */
public final class FolderLock implements AutoCloseable {
  private final Path file;
  private final FileChannel channel;

  /** Creates the folder if need be, and locks it. */
  public FolderLock(Path folder) {
    file = folder.resolve(".lock");
    try {
      Files.createDirectories(folder);
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (!acquire()) {
        channel.close();
        throw new BadInputException(
            "another run is writing to " + folder + "; wait for it, or choose another --out");
      }
    } catch (IOException e) {
      throw new BadInputException(String.valueOf(AtomicFile.cannotWrite(folder, e).getMessage()));
    }
  }

  @Override
  public void close() {
    try (channel) {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw AtomicFile.cannotWrite(file, e);
    }
  }

  private boolean acquire() {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisJvm) {
      return false;
    } catch (IOException unsupported) {
      // Some network file systems have no locks, which is no reason to refuse the run.
      return true;
    }
  }
}
