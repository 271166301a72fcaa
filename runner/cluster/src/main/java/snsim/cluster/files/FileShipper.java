package snsim.cluster.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import snsim.cluster.member.RemoteWorker;
import snsim.experiment.run.RunRequest;
import snsim.workload.input.Digest;

/** Sends each worker the input files that it lacks. A trace is large, and a sweep reuses it. */
public final class FileShipper {
  private static final int PART_BYTES = 4 << 20;

  private final Map<byte[], String> digests = Collections.synchronizedMap(new WeakHashMap<>());
  private final Map<RemoteWorker, Set<String>> shipped =
      Collections.synchronizedMap(new WeakHashMap<>());

  /**
   * Sends the request's files that the worker lacks, and returns the request without their
   * contents.
   */
  public ShippedRequest ship(RunRequest request, RemoteWorker worker) {
    List<ShippedRequest.FileName> names = new ArrayList<>();
    for (RunRequest.InputFile file : request.files()) {
      String digest = digests.computeIfAbsent(file.content(), Digest::of);
      Set<String> held = shipped.computeIfAbsent(worker, unknown -> new HashSet<>());
      synchronized (held) {
        if (!held.contains(digest)) {
          send(digest, file.content(), worker);
          held.add(digest);
        }
      }
      names.add(new ShippedRequest.FileName(file.name(), digest));
    }
    return new ShippedRequest(request.scenario(), names, request.replication(), request.trace());
  }

  private static void send(String digest, byte[] content, RemoteWorker worker) {
    int offset = 0;
    do {
      int end = offset + Math.min(PART_BYTES, content.length - offset);
      byte[] bytes = Arrays.copyOfRange(content, offset, end);
      RemoteWorker.await(
          worker.ask(new FilePart(digest, content.length, offset, bytes), Boolean.class));
      offset = end;
    } while (offset < content.length);
  }
}
