package snsim.workload.hocon;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import snsim.workload.input.Names;

/** The {@code conf} folder as it is packed into the program: examples, presets and studies. */
public final class BundledFiles {
  private static final String ROOT = "snsim/conf/";
  private static final String EXTENSION = ".conf";

  private BundledFiles() {}

  /** Returns the text of a file, given its path under {@code conf}. */
  public static Optional<String> read(String path) {
    if (path.contains("..") || !path.endsWith(EXTENSION)) {
      return Optional.empty();
    }
    try (InputStream in = BundledFiles.class.getResourceAsStream("/" + ROOT + path)) {
      return in == null
          ? Optional.empty()
          : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the sorted names, less {@code .conf}, of the files in a folder such as "examples". */
  public static List<String> names(String folder) {
    URL url = BundledFiles.class.getResource("/" + ROOT + folder);
    try {
      if (url == null) {
        return List.of();
      }
      if (url.openConnection() instanceof JarURLConnection connection) {
        connection.setUseCaches(false);
        String prefix = ROOT + folder + "/";
        try (JarFile jar = connection.getJarFile()) {
          return stems(
              jar.stream()
                  .map(JarEntry::getName)
                  .filter(name -> name.startsWith(prefix))
                  .map(name -> name.substring(prefix.length())));
        }
      }
      try (Stream<Path> files = Files.list(Path.of(url.toURI()))) {
        return stems(files.map(file -> file.getFileName().toString()));
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("cannot list the bundled " + folder, e);
    }
  }

  /** Finds the file of a folder that a name stands for, in any letter case. */
  public static Optional<HoconSource> find(String folder, String name) {
    return HoconSource.ofBundled(folder + "/" + name + EXTENSION)
        .or(
            () ->
                Names.match(name, names(folder))
                    .flatMap(match -> HoconSource.ofBundled(folder + "/" + match + EXTENSION)));
  }

  private static List<String> stems(Stream<String> files) {
    return files
        .filter(name -> name.endsWith(EXTENSION) && !name.contains("/"))
        .map(name -> name.substring(0, name.length() - EXTENSION.length()))
        .sorted()
        .toList();
  }
}
