package snsim.node.buffer;

import snsim.node.disk.Extent;
import snsim.node.meter.WorkOwner;

/**
 * Pages that are in the buffer when the run begins.
 *
 * @param use their last use; they are dirty if it {@link PageUse#changes} them
 * @param owner who pays for writing them, if they are dirty
 */
public record WarmPages(Extent extent, PageUse use, WorkOwner owner) {}
