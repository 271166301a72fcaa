package snsim.control.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import snsim.policy.Plugin;
import snsim.workload.input.BadInputException;
import snsim.workload.input.Digest;

/** The user's jars: a class loader over them, and a digest of their bytes. */
record PluginJars(ClassLoader loader, String digest) {
  private static final String SERVICE_FILE = "META-INF/services/" + Plugin.class.getName();

  static PluginJars open(List<Path> jars) {
    ClassLoader parent = Plugin.class.getClassLoader();
    if (jars.isEmpty()) {
      return new PluginJars(parent, "");
    }
    // Sorted, so that JVMs given the same jars under other names or in another order agree.
    SortedMap<String, URL> byDigest = new TreeMap<>();
    boolean offersPlugin = false;
    for (Path jar : jars) {
      if (!Files.isRegularFile(jar)) {
        throw new BadInputException(
            jar + (Files.exists(jar) ? ": not a jar file" : ": no such file"));
      }
      try (JarFile file = new JarFile(jar.toFile())) {
        offersPlugin |= file.getEntry(SERVICE_FILE) != null;
        byDigest.put(Digest.of(Files.readAllBytes(jar)), jar.toUri().toURL());
      } catch (IOException e) {
        throw new BadInputException(jar + ": cannot be read as a jar: " + e.getMessage());
      }
    }
    if (!offersPlugin) {
      throw new BadInputException(names(jars) + ": no " + SERVICE_FILE + " names a plug-in class");
    }
    return new PluginJars(
        new URLClassLoader(byDigest.values().toArray(URL[]::new), parent),
        Digest.of(String.join(" ", byDigest.keySet()).getBytes(UTF_8)));
  }

  static String names(List<Path> jars) {
    return jars.stream().map(Path::toString).collect(Collectors.joining(", "));
  }
}
