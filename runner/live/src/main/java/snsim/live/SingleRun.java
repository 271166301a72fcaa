package snsim.live;

import snsim.workload.reader.Study;

/** A study of one run, which can be stopped with its results so far. Any thread may call it. */
public interface SingleRun {
  /** Whether a study has one point and one replication. Classes may be measured alone besides. */
  static boolean is(Study study) {
    return study.points().size() == 1 && study.points().get(0).scenario().run().replications() == 1;
  }

  /** Returns the study with its live shifts and stop. */
  Study study();

  /** Asks the run to stop soon. Returns false if it has not started, and so has nothing to keep. */
  boolean requestStop();
}
