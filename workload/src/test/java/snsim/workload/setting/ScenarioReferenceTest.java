package snsim.workload.setting;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ScenarioReferenceTest {
  @Test
  void everyKeyEitherShiftsOrGivesAReasonOfItsOwn() {
    assertThat(ScenarioReference.markdown()).doesNotContain(KeyDeclaration.READ_AT_START);
  }

  @Test
  void theReferencePageIsWhatTheDeclarationsSay() throws IOException {
    Path docs = Files.isDirectory(Path.of("docs")) ? Path.of("docs") : Path.of("../docs");
    Path page = docs.resolve("scenario-reference.md");
    if (System.getProperty("update-reference") != null) {
      Files.writeString(page, ScenarioReference.markdown());
    }

    assertThat(page)
        .as("the reference is stale; the command that regenerates it is at its top")
        .usingCharset(StandardCharsets.UTF_8)
        .hasContent(ScenarioReference.markdown());
  }
}
