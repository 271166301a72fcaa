package snsim.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

class StandardOutputTest {
  @Test
  void aFullDiskIsAFailureAndAClosedPipeIsNot() {
    assertThat(afterFailing("No space left on device").failure())
        .contains("No space left on device");
    assertThat(afterFailing("Broken pipe").failure()).isEmpty();
  }

  private static StandardOutput afterFailing(String reason) {
    StandardOutput output =
        new StandardOutput(
            new OutputStream() {
              @Override
              public void write(int oneByte) throws IOException {
                throw new IOException(reason);
              }
            });
    output.write('x');
    return output;
  }
}
