/** Runs on several JVMs or machines: the entry points of the run and of its workers. */
@Internal
@NullMarked
package snsim.cluster;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
