package snsim.workload.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class GuideTest {
  @Test
  void eachExampleOfTheGuideCanBeAddedToTheFirst() throws IOException {
    Path docs = Files.isDirectory(Path.of("docs")) ? Path.of("docs") : Path.of("../docs");
    List<String> examples =
        Pattern.compile("```hocon\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(docs.resolve("scenarios.md")))
            .results()
            .map(found -> found.group(1))
            .toList();

    assertThat(examples.subList(1, examples.size()))
        .isNotEmpty()
        .allSatisfy(
            addition ->
                assertThat(Readings.roundTripped(examples.get(0) + addition).warnings()).isEmpty());
  }
}
