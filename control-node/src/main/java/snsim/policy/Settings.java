package snsim.policy;

/** The values that a scenario gives to one policy's settings. */
public interface Settings {
  /** Returns the value, or the default, of a setting that the policy's definition lists. */
  <T> T get(Setting<T> setting);
}
