package snsim.cli.command;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import snsim.api.files.AtomicFile;
import snsim.workload.hocon.BundledFiles;
import snsim.workload.input.BadInputException;

/** Writes a scenario to start from. */
@Command(name = "init", description = "Writes a commented starting scenario.")
public final class InitCommand extends BaseCommand implements Runnable {

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The file to create. Default: scenario.conf.")
  private Path file = Path.of("scenario.conf");

  @Override
  public void run() {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new BadInputException(file + " exists already; name another file");
    }
    AtomicFile.write(file, BundledFiles.read("starter.conf").orElseThrow());
    stdout().println("Wrote " + file + ". Next: snsim run " + file);
  }
}
