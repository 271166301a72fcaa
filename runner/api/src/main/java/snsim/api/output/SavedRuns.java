package snsim.api.output;

import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import snsim.api.files.AtomicFile;
import snsim.control.registry.Policies;
import snsim.experiment.RunStore;
import snsim.experiment.run.ProgramVersion;
import snsim.experiment.run.RunRequest;
import snsim.experiment.run.RunResult;
import snsim.workload.input.Digest;

/**
 * Keeps each finished run in a file named by a hash of all that determines it. The gzip checksum
 * exposes a damaged file, whose run is then simply repeated.
 */
public final class SavedRuns implements RunStore {
  static final String FOLDER = ".runs";
  private static final int NAME_DIGITS = 32;

  private final Path folder;

  /** Tells one build and set of plug-ins from another. */
  private final String program;

  /** Building a mapper takes a while, so it goes on beside the first run. */
  private final CompletableFuture<ObjectMapper> mapper =
      CompletableFuture.supplyAsync(
          () -> JsonMapper.builder().disable(MapperFeature.AUTO_DETECT_IS_GETTERS).build());

  /** Keeps runs within a result folder, for this build and these plug-ins. */
  public SavedRuns(Path results, Policies policies) {
    folder = results.resolve(FOLDER);
    program = ProgramVersion.build() + " " + policies.digest();
  }

  @Override
  public boolean has(RunRequest request) {
    return Files.isRegularFile(fileOf(request));
  }

  @Override
  public Optional<RunResult> load(RunRequest request) {
    try (InputStream file = Files.newInputStream(fileOf(request));
        InputStream in = new GZIPInputStream(file)) {
      return Optional.of(mapper.join().readValue(in.readAllBytes(), RunResult.class));
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }

  @Override
  public void save(RunRequest request, RunResult result) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      mapper.join().writeValue(out, result);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    AtomicFile.write(fileOf(request), bytes.toByteArray());
  }

  private Path fileOf(RunRequest request) {
    byte[] text = (program + "\n" + request.scenario()).getBytes(StandardCharsets.UTF_8);
    Stream<byte[]> traces = request.files().stream().map(RunRequest.InputFile::content);
    String digest = Digest.of(Stream.concat(Stream.of(text), traces).toArray(byte[][]::new));
    return folder.resolve(
        digest.substring(0, NAME_DIGITS) + "-" + request.replication() + ".json.gz");
  }
}
