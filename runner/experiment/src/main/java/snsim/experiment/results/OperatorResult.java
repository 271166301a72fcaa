package snsim.experiment.results;

import java.util.List;

/**
 * What one operator of a query did, summed over its nodes: for one query, or the mean of many.
 *
 * @param inputs the places, in the plan's list, of the operators that feed it
 * @param tuples the size of its output
 * @param startSeconds when it began to work, since the query's start
 * @param endSeconds when it ended, since the query's start
 * @param tempPages written to and read from temporary files
 * @param sentBytes of its output that went to other nodes
 */
public record OperatorResult(
    String label,
    List<Integer> inputs,
    double degree,
    double tuples,
    double startSeconds,
    double endSeconds,
    double instructions,
    double tempPages,
    double sentBytes) {

  /** Returns the weighted mean of this and another, which has the given share of the weight. */
  OperatorResult blend(OperatorResult other, double share) {
    return new OperatorResult(
        label,
        inputs,
        degree + share * (other.degree - degree),
        tuples + share * (other.tuples - tuples),
        startSeconds + share * (other.startSeconds - startSeconds),
        endSeconds + share * (other.endSeconds - endSeconds),
        instructions + share * (other.instructions - instructions),
        tempPages + share * (other.tempPages - tempPages),
        sentBytes + share * (other.sentBytes - sentBytes));
  }
}
