package snsim.node.path;

/** The stages of a transaction or a query, as its coordinator sees them. */
public enum RequestStage {
  ROUTING("routing"),
  INPUT_QUEUE("input queue"),
  BEGIN("begin"),
  SELECT("select"),
  UPDATE("update"),
  APPEND("append"),
  PARALLEL_OPERATIONS("operations in parallel"),
  EXECUTION("execution"),
  PREPARE("prepare"),
  COMMIT("commit");

  private final String words;

  RequestStage(String words) {
    this.words = words;
  }

  /**
   * Returns a name such as "2. update (attempt 3)".
   *
   * @param number of an operation, from 1; 0 for other stages
   */
  public String label(int number, int attempt) {
    return (number > 0 ? number + ". " : "")
        + words
        + (attempt > 1 ? " (attempt " + attempt + ")" : "");
  }
}
