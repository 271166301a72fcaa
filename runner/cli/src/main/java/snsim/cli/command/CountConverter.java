package snsim.cli.command;

import picocli.CommandLine;

/** Reads an option that counts threads, processes or the like. */
final class CountConverter implements CommandLine.ITypeConverter<Integer> {
  private static final int MOST = 1024;

  @Override
  public Integer convert(String text) {
    int count = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
    if (count < 1 || count > MOST) {
      throw new CommandLine.TypeConversionException(
          "expected a whole number from 1 to " + MOST + ", not '" + text + "'");
    }
    return count;
  }
}
