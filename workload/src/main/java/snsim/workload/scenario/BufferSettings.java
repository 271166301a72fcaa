package snsim.workload.scenario;

import snsim.workload.setting.Setting;

/** A node's buffer manager. */
public record BufferSettings(
    @Setting(
            value = "Which page leaves first. `love-hate` keeps index pages ahead of data pages.",
            byDefault = "lru")
        Replacement replacement,
    @Setting(
            value =
                "The share of the buffer that may be dirty before pages are written in the background.",
            byDefault = "25%",
            fraction = true)
        double dirtyLimit) {

  /** Which page leaves the buffer first. */
  public enum Replacement {
    LRU,
    LOVE_HATE
  }
}
