package snsim.cli.command;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import snsim.workload.hocon.BundledFiles;
import snsim.workload.hocon.HoconSource;
import snsim.workload.input.BadInputException;
import snsim.workload.input.Names;
import snsim.workload.reader.ScenarioReader;

/** Lists the bundled examples, or prints one. */
@Command(name = "examples", description = "Lists the bundled examples, or prints one.")
public final class ExamplesCommand extends BaseCommand implements Runnable {
  /**
   * Finds an example's title in its text, which is much quicker than reading and checking its
   * sweep.
   */
  private static final Pattern TITLE = Pattern.compile("(?m)^name = \"(.*)\"");

  @Parameters(arity = "0..1", paramLabel = "NAME", description = "The example to print.")
  private @Nullable String name;

  @Override
  public void run() {
    if (name != null) {
      stdout().print(text(name));
      return;
    }
    List<String> names = ScenarioReader.examples();
    int width = names.stream().mapToInt(String::length).max().orElse(0);
    for (String each : names) {
      Matcher title = TITLE.matcher(text(each));
      String padding = " ".repeat(width + 2 - each.length());
      stdout().println(each + (title.find() ? padding + title.group(1) : ""));
    }
  }

  private static String text(String example) {
    Optional<HoconSource> found = BundledFiles.find("examples", example);
    if (found.isEmpty()) {
      String hint = Names.hint(example, ScenarioReader.examples());
      throw new BadInputException("there is no example " + example + "; " + hint);
    }
    return found.get().text();
  }
}
