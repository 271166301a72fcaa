package snsim.cluster.files;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import snsim.experiment.run.RunRequest;

/** The input files that a worker has been sent, kept in memory until the run ends. */
public final class WorkerFileCache {
  private final Map<String, byte[]> contents = new ConcurrentHashMap<>();

  /** Stores a piece of a file. */
  public void put(FilePart part) {
    byte[] content = contents.computeIfAbsent(part.digest(), digest -> new byte[part.length()]);
    System.arraycopy(part.bytes(), 0, content, part.offset(), part.bytes().length);
  }

  /** Puts a request together again. */
  public RunRequest unpack(ShippedRequest request) {
    return new RunRequest(
        request.scenario(),
        request.files().stream().map(this::fetch).toList(),
        request.replication(),
        request.trace());
  }

  private RunRequest.InputFile fetch(ShippedRequest.FileName file) {
    return new RunRequest.InputFile(
        file.name(), requireNonNull(contents.get(file.digest()), file.name()));
  }
}
