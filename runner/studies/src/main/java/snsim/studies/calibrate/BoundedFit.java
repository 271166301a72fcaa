package snsim.studies.calibrate;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.ValueAndJacobianFunction;
import org.hipparchus.util.Pair;

/**
 * Levenberg-Marquardt least squares, over each setting's position in its range from 0 to 1. The
 * optimizer knows no bounds, so it moves an angle, and the position is (1 + sin angle) / 2.
 */
final class BoundedFit implements ValueAndJacobianFunction {
  /** The step of a finite difference: wide, so that a simulation's noise does not drown it. */
  private static final double STEP = 0.03;

  /** A weak pull towards the start, which decides among values that fit equally well. */
  private static final double PULL = 0.02;

  /** The sine is flat at the ends, so a search that began there would never leave. */
  private static final double START_MARGIN = 0.05;

  private static final double TOLERANCE = 1e-3;
  private static final int MOST_TRIALS = 40;

  private final UnaryOperator<double[]> residuals;
  private final double[] start;
  private final double[] steps;
  private final boolean[] hasEffect;
  private double[] best;
  private double leastCost = Double.POSITIVE_INFINITY;

  /**
   * Prepares a search.
   *
   * @param residuals from positions to residuals; called more than once for some positions
   * @param leastSteps for each position, the least change that has an effect
   */
  BoundedFit(UnaryOperator<double[]> residuals, double[] start, double[] leastSteps) {
    this.residuals = residuals;
    this.start = start.clone();
    steps = Arrays.stream(leastSteps).map(step -> Math.min(0.5, Math.max(STEP, step))).toArray();
    hasEffect = new boolean[start.length];
    best = start.clone();
  }

  /** Searches, and tells whether the search converged. */
  boolean search() {
    double[] angles =
        Arrays.stream(start)
            .map(position -> Math.max(START_MARGIN, Math.min(1 - START_MARGIN, position)))
            .map(position -> StrictMath.asin(2 * position - 1))
            .toArray();
    var problem =
        new LeastSquaresBuilder()
            .model(this)
            .start(angles)
            .target(new double[pulledResiduals(start).length])
            .lazyEvaluation(true)
            .maxEvaluations(MOST_TRIALS)
            .maxIterations(MOST_TRIALS)
            .build();
    try {
      new LevenbergMarquardtOptimizer()
          .withInitialStepBoundFactor(1)
          .withCostRelativeTolerance(TOLERANCE)
          .withParameterRelativeTolerance(TOLERANCE)
          .optimize(problem);
      return true;
    } catch (MathIllegalStateException outOfTrials) {
      return false;
    }
  }

  /** Returns the best positions of all that were tried. */
  double[] best() {
    return best.clone();
  }

  /** Tells whether a position ever changed a residual. */
  boolean hasEffect(int index) {
    return hasEffect[index];
  }

  @Override
  public RealVector computeValue(double[] angles) {
    return new ArrayRealVector(pulledResiduals(positions(angles)));
  }

  @Override
  public RealMatrix computeJacobian(double[] angles) {
    double[] here = positions(angles);
    double[] base = pulledResiduals(here);
    RealMatrix jacobian = new Array2DRowRealMatrix(base.length, here.length);
    for (int column = 0; column < here.length; column++) {
      double step = here[column] + steps[column] > 1 ? -steps[column] : steps[column];
      double[] there = here.clone();
      there[column] += step;
      double[] moved = pulledResiduals(there);
      double slope = StrictMath.cos(angles[column]) / 2;
      for (int row = 0; row < base.length; row++) {
        jacobian.setEntry(row, column, (moved[row] - base[row]) / step * slope);
        hasEffect[column] |= row < base.length - here.length && moved[row] != base[row];
      }
    }
    return jacobian;
  }

  @Override
  public Pair<RealVector, RealMatrix> value(RealVector angles) {
    return new Pair<>(computeValue(angles.toArray()), computeJacobian(angles.toArray()));
  }

  private double[] pulledResiduals(double[] positions) {
    double[] own = residuals.apply(positions);
    double[] all = Arrays.copyOf(own, own.length + positions.length);
    for (int i = 0; i < positions.length; i++) {
      all[own.length + i] = PULL * (positions[i] - start[i]);
    }
    double cost = Arrays.stream(all).map(each -> each * each).sum();
    if (cost < leastCost) {
      leastCost = cost;
      best = positions.clone();
    }
    return all;
  }

  private static double[] positions(double[] angles) {
    return Arrays.stream(angles).map(angle -> (1 + StrictMath.sin(angle)) / 2).toArray();
  }
}
