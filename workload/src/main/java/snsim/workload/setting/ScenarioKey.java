package snsim.workload.setting;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a record component as a key of the scenario. Reading, defaults, error hints, the
 * resolved file and the scenario reference all come from this one declaration.
 *
 * <p>The key is the component's name in kebab case, less its unit suffix: {@code Nanos} makes a
 * time, {@code Bytes} a size and {@code BytesPerSecond} a data rate. The component's type may be a
 * number, a boolean, a string, a {@code Path} (made absolute), an {@link Amount}, an enum (written
 * in kebab case), a record of settings, a {@code List}, a {@code SortedMap} from names, or a sealed
 * interface of records, which is written as one key: the chosen record's name in kebab case. A
 * {@code @Nullable} component is optional. A record, list or map that is left out is read as empty;
 * anything else without a default is required.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface ScenarioKey {
  /** What the key means, in whole sentences for the scenario reference. */
  String value();

  /** The default, as HOCON text such as {@code 500us}. */
  String byDefault() default "";

  /** The least value, in the component's own unit. */
  double min() default 0;

  /** The greatest value, in the component's own unit. A fraction's is 1 unless given. */
  double max() default Double.POSITIVE_INFINITY;

  /** Whether zero is refused. */
  boolean positive() default false;

  /** Whether the number is a fraction, which may be written {@code 0.01} or {@code 1%}. */
  boolean fraction() default false;

  /** Whether a shift may change the key, and those under it that do not say otherwise. */
  boolean shiftable() default false;

  /**
   * Why a shift cannot change the key, nor those under it that do not say otherwise. It is a clause
   * that follows "a shift cannot change this: ", and it says what to do instead if there is a way.
   */
  String fixed() default "";

  /** The keys beside this one that exclude it, and which a shift takes away when it sets this. */
  String[] replaces() default {};

  /** Whether the number takes its new value at the start of a ramp, as a word does. */
  boolean jumps() default false;

  /** Whether the component's own keys stand directly in the enclosing object. */
  boolean inline() default false;

  /** Whether a single value in place of the enclosing object stands for this key. */
  boolean shorthand() default false;

  /** Whether a value that is left out comes from an enclosing record, as a group's CPU does. */
  boolean inherited() default false;

  /** For a string that names a policy, the policy's kind, such as {@code join}. */
  String policy() default "";

  /** For a string that names something else in the scenario, the path of the map that holds it. */
  String names() default "";

  /** For an {@link Amount}, the words that may stand in place of the number. */
  String[] words() default {};

  /** What the number measures, for a component whose name does not end in its unit. */
  Quantity quantity() default Quantity.NUMBER;
}
