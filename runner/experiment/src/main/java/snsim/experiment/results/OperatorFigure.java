package snsim.experiment.results;

import java.util.Locale;
import snsim.experiment.results.Figure.FigureUnit;
import snsim.kernel.Time;
import snsim.node.query.profile.OperatorProfile;

/**
 * The declaration of every figure of a query's operator. Each is summed over the operator's nodes,
 * and then averaged over the queries of the period in all replications.
 */
public enum OperatorFigure {
  DEGREE(FigureUnit.NODES, "Nodes that the operator ran on."),
  TUPLES(FigureUnit.TUPLES, "The size of its output."),
  START(FigureUnit.SECONDS, "When it began to work, since the query's start."),
  END(FigureUnit.SECONDS, "When it ended, since the query's start."),
  INSTRUCTIONS(FigureUnit.INSTRUCTIONS, "Instructions, without those for I/O, locks and messages."),
  TEMP_IO_PAGES(FigureUnit.PAGES, "Pages written to and read from temporary files."),
  SENT_BYTES(FigureUnit.BYTES, "The part of its output that went to other nodes.");

  public final FigureUnit unit;
  public final String meaning;

  OperatorFigure(FigureUnit unit, String meaning) {
    this.unit = unit;
    this.meaning = meaning;
  }

  /** Returns the figure's name in summary.json. */
  public String field() {
    return name().toLowerCase(Locale.ROOT) + unit.suffix();
  }

  /** Reads the figure of one query. */
  double of(OperatorProfile operator, long queryStartNanos) {
    return switch (this) {
      case DEGREE -> operator.degree();
      case TUPLES -> (double) operator.tuples();
      case START -> Time.seconds(operator.startNanos() - queryStartNanos);
      case END -> Time.seconds(operator.endNanos() - queryStartNanos);
      case INSTRUCTIONS -> operator.instructions();
      case TEMP_IO_PAGES -> (double) operator.tempPages();
      case SENT_BYTES -> (double) operator.sentBytes();
    };
  }
}
