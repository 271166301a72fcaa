package snsim.live;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import snsim.live.http.RefusedRequest;
import snsim.live.http.Reply;

/** The dashboard's files, which are bundled with the program. */
final class DashboardFiles {
  private static final String HTML = "text/html; charset=UTF-8";
  private static final Map<String, String> TYPES =
      Map.ofEntries(
          Map.entry("html", HTML),
          Map.entry("js", "text/javascript; charset=UTF-8"),
          Map.entry("css", "text/css; charset=UTF-8"),
          Map.entry("svg", "image/svg+xml"));

  private DashboardFiles() {}

  /** Finds the file at a path. Only plain names match, so no path leads out of the folder. */
  static Optional<Reply> file(String path) {
    String name = path.equals("/") ? "/index.html" : path;
    String type = TYPES.get(name.substring(name.lastIndexOf('.') + 1));
    if (type == null || !name.matches("/[\\w-]+\\.\\w+")) {
      return Optional.empty();
    }
    try (InputStream in = DashboardFiles.class.getResourceAsStream("page" + name)) {
      return in == null ? Optional.empty() : Optional.of(new Reply(type, in.readAllBytes()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a finished run's report. */
  static Reply report(Path file) {
    try {
      return new Reply(HTML, Files.readAllBytes(file));
    } catch (IOException e) {
      throw new RefusedRequest(RefusedRequest.NOT_FOUND, "cannot read " + file);
    }
  }
}
