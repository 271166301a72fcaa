package snsim.experiment.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32;
import snsim.control.registry.Policies;
import snsim.kernel.Model;
import snsim.node.machine.MachineModel;
import snsim.workload.scenario.Scenario;

/** Which program this is. */
public final class ProgramVersion {
  /**
   * One class from each module whose code can change a run's result. {@code ArchitectureTest} fails
   * when such a module is missing here.
   */
  public static final List<Class<?>> SIMULATING_MODULES =
      List.of(
          Model.class, Scenario.class, Policies.class, MachineModel.class, ProgramVersion.class);

  private ProgramVersion() {}

  /** Returns the released version, or "unpackaged" when running from class files. */
  public static String number() {
    return Objects.requireNonNullElse(
        ProgramVersion.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  /** Returns a text that changes when the program is built again from other sources. */
  public static String build() {
    CRC32 checksum = new CRC32();
    for (Class<?> ofModule : SIMULATING_MODULES) {
      try (InputStream jar =
          ofModule.getProtectionDomain().getCodeSource().getLocation().openStream()) {
        checksum.update(jar.readAllBytes());
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read the program's own files: " + e.getMessage(), e);
      }
    }
    return number() + "+" + Long.toHexString(checksum.getValue());
  }
}
