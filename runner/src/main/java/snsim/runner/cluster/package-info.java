/**
 * Runs on several JVMs or machines: the options, the commands, and what ties the parts together.
 */
@Internal
@NullMarked
package snsim.runner.cluster;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
