package snsim.cluster;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import snsim.cluster.channel.LinkCounts;
import snsim.cluster.files.FilePart;
import snsim.cluster.member.BuildIdentity;
import snsim.cluster.member.WorkerMessage;
import snsim.cluster.split.PartitionRequest;
import snsim.cluster.wire.WireTypes;
import snsim.control.registry.Policies;
import snsim.experiment.run.ProgramVersion;
import snsim.experiment.run.RunProgress;
import snsim.experiment.run.RunResult;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Portable;

/**
 * Everything that the members of a cluster may send. The model's part is every {@link Portable}
 * class of its modules, so a new message, note or gauge needs no registration.
 */
public final class ClusterProtocol {
  private static final List<Class<?>> OWN =
      List.of(
          WorkerMessage.class,
          FilePart.class,
          WholeRun.class,
          RunProgress.class,
          RunResult.class,
          PartitionRequest.class,
          PartitionRequest.AdvanceOutcome.class,
          LinkCounts.class,
          AddressedMessage.class);

  private static final String CLASS_SUFFIX = ".class";

  /** The types in the order of their registration. */
  public static final WireTypes TYPES = findTypes();

  private ClusterProtocol() {}

  /** Describes this program, with its plug-ins, for comparison with another member. */
  static BuildIdentity build(Policies policies) {
    return new BuildIdentity(ProgramVersion.number(), TYPES, policies.digest());
  }

  private static WireTypes findTypes() {
    List<Class<?>> roots = new ArrayList<>(OWN);
    try {
      for (Class<?> anchor : ProgramVersion.SIMULATING_MODULES) {
        roots.addAll(portablesBeside(anchor));
      }
    } catch (IOException | URISyntaxException | ClassNotFoundException e) {
      throw new IllegalStateException("cannot list the model's messages", e);
    }
    return new WireTypes(roots);
  }

  /** Searches the module that holds the given class, in its jar or its directory of classes. */
  private static List<Class<?>> portablesBeside(Class<?> anchor)
      throws IOException, URISyntaxException, ClassNotFoundException {
    String folder = "snsim/" + anchor.getName().split("\\.", -1)[1];
    Path source = Path.of(anchor.getProtectionDomain().getCodeSource().getLocation().toURI());
    if (Files.isDirectory(source)) {
      return portablesUnder(source, folder);
    }
    try (FileSystem jar = FileSystems.newFileSystem(source)) {
      return portablesUnder(jar.getPath("/"), folder);
    }
  }

  private static List<Class<?>> portablesUnder(Path root, String folder)
      throws IOException, ClassNotFoundException {
    List<Class<?>> portables = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root.resolve(folder))) {
      for (Path file : files.filter(each -> each.toString().endsWith(CLASS_SUFFIX)).toList()) {
        String path = root.relativize(file).toString();
        String name =
            path.substring(0, path.length() - CLASS_SUFFIX.length())
                .replace(root.getFileSystem().getSeparator(), ".");
        Class<?> type = Class.forName(name, false, ClusterProtocol.class.getClassLoader());
        if (Portable.class.isAssignableFrom(type)) {
          portables.add(type);
        }
      }
    }
    return portables;
  }
}
