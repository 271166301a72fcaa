/** Runs a model: event lists, partitions, their synchronization, and delivery to Pekko actors. */
@Internal
@NullMarked
package snsim.kernel.engine;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
