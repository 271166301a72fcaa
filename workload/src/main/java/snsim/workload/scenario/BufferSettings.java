package snsim.workload.scenario;

import snsim.workload.setting.Setting;

/** A node's buffer manager. */
public record BufferSettings(
    @Setting(
            value = "Which page leaves first. `love-hate` keeps index pages ahead of data pages.",
            byDefault = "lru")
        Replacement replacement) {

  /** Which page leaves the buffer first. */
  public enum Replacement {
    LRU,
    LOVE_HATE
  }
}
