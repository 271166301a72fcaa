/** Takes a run's input files to a worker, once each, so that no disk need be shared. */
@Internal
@NullMarked
package snsim.cluster.files;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
