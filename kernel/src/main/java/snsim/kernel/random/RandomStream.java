package snsim.kernel.random;

import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import snsim.kernel.Hashing;

/** A stream of random numbers that is the same on every JVM. Commons RNG's samplers accept it. */
public final class RandomStream extends XoRoShiRo128PlusPlus {
  /** Starts the stream with the given key, which may be a draw from another stream. */
  public RandomStream(long key) {
    super(Hashing.combine(key, 1), Hashing.combine(key, 2));
  }

  /** Draws from the exponential distribution by inversion, using exactly one number. */
  public double exponential(double mean) {
    return -mean * StrictMath.log(1 - nextDouble());
  }
}
