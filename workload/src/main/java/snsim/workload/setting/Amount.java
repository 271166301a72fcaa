package snsim.workload.setting;

/**
 * A number, or one of the words that its {@link ScenarioKey} allows in its place, such as {@code
 * auto}.
 *
 * @param number in the component's own unit; 0 if a word was given
 * @param word empty if a number was given
 */
public record Amount(double number, String word) {
  /** Whether a number was given. */
  public boolean isNumber() {
    return word.isEmpty();
  }
}
