package snsim.node.query.operator;

import org.jspecify.annotations.Nullable;
import snsim.node.buffer.FileIo;
import snsim.node.query.storage.TupleFile;
import snsim.node.query.task.WorkUnit;
import snsim.workload.plan.TupleVolume;

/** The tuples of a hash operator's input that wait on disk for their turn. */
final class OverflowFile {
  private final RunningOperator operator;
  private final TupleVolume volume;
  private final long unitTuples;
  private final TupleFile file;
  private TupleFile reading;
  private @Nullable TupleFile splitting;
  private int passesLeft;
  private long toRead;
  private long read;

  OverflowFile(RunningOperator operator, TupleVolume volume) {
    this.operator = operator;
    this.volume = volume;
    file = operator.newFile(volume, FileIo.WRITE_TEMPORARY);
    reading = file;
    unitTuples = operator.instance.unitTuples(volume);
  }

  /** Returns the file as first written. */
  TupleFile file() {
    return file;
  }

  /** Writes tuples out until the file has so many. */
  void growTo(long tuples, WorkUnit work) {
    long more = tuples - file.tuples();
    if (more > 0) {
      operator.charge(more * operator.costs.writeTuple(), work);
      file.append(more, work);
    }
  }

  /** Prepares to read back the first so many tuples, after splitting them some more times. */
  void rewind(long tuples, int extraPasses) {
    toRead = tuples;
    passesLeft = tuples == 0 ? 0 : extraPasses;
  }

  /** Describes a unit of the extra passes, or returns false when they are over. */
  boolean split(WorkUnit work) {
    if (passesLeft == 0) {
      return false;
    }
    if (splitting == null) {
      splitting = operator.newFile(volume, FileIo.WRITE_TEMPORARY);
    }
    long tuples = next(work);
    operator.charge(tuples * (operator.costs.hashTuple() + operator.costs.writeTuple()), work);
    splitting.append(tuples, work);
    if (read == toRead) {
      splitting.flush(work);
      reading.delete();
      reading = splitting;
      splitting = null;
      read = 0;
      passesLeft--;
    }
    return true;
  }

  /** Returns the share that has been read back; 1 if there is nothing to read. */
  double progress() {
    return toRead == 0 ? 1 : (double) read / toRead;
  }

  /** Reads back the next unit, and returns its tuples. */
  long next(WorkUnit work) {
    long tuples = Math.min(unitTuples, toRead - read);
    reading.read(read, read + tuples, work);
    read += tuples;
    operator.charge(tuples * operator.costs.readTuple(), work);
    return tuples;
  }
}
