package snsim.runner.cluster;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import snsim.control.ControlNode;
import snsim.control.registry.Policies;
import snsim.kernel.Letter;
import snsim.kernel.Portable;
import snsim.node.machine.MachineModel;
import snsim.runner.cluster.files.FilePart;
import snsim.runner.cluster.member.Build;
import snsim.runner.cluster.member.Talk;
import snsim.runner.cluster.split.Batch;
import snsim.runner.cluster.split.PartitionRequest;
import snsim.runner.cluster.sweep.WholeRun;
import snsim.runner.cluster.wire.WireTypes;
import snsim.runner.run.Progress;
import snsim.runner.run.RunResult;
import snsim.runner.run.Version;
import snsim.workload.scenario.Scenario;

/**
 * Everything that the members of a cluster may send. The model's part is every {@link Portable}
 * class of its modules, so a new message, note or gauge needs no registration.
 */
public final class Protocol {
  private static final List<Class<?>> OWN =
      List.of(
          Talk.class,
          FilePart.class,
          WholeRun.class,
          Progress.class,
          RunResult.class,
          PartitionRequest.class,
          PartitionRequest.Outcome.class,
          Batch.class,
          Letter.class);

  private static final String CLASS_SUFFIX = ".class";

  /** The types in the order of their registration. */
  public static final WireTypes TYPES = findTypes();

  private Protocol() {}

  /** Describes this program, with its plug-ins, for comparison with another member. */
  static Build build(Policies policies) {
    return new Build(Version.number(), TYPES, policies.digest());
  }

  private static WireTypes findTypes() {
    List<Class<?>> roots = new ArrayList<>(OWN);
    try {
      roots.addAll(portablesBeside(Portable.class, "snsim/kernel"));
      roots.addAll(portablesBeside(Scenario.class, "snsim/workload"));
      roots.addAll(portablesBeside(ControlNode.class, "snsim/control"));
      roots.addAll(portablesBeside(MachineModel.class, "snsim/node"));
    } catch (IOException | URISyntaxException | ClassNotFoundException e) {
      throw new IllegalStateException("cannot list the model's messages", e);
    }
    return new WireTypes(roots);
  }

  /** Searches one folder of the jar, or of the directory of classes, that holds the given class. */
  private static List<Class<?>> portablesBeside(Class<?> anchor, String folder)
      throws IOException, URISyntaxException, ClassNotFoundException {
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
        Class<?> type = Class.forName(name, false, Protocol.class.getClassLoader());
        if (Portable.class.isAssignableFrom(type)) {
          portables.add(type);
        }
      }
    }
    return portables;
  }
}
