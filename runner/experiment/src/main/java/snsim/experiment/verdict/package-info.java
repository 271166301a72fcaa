/** Whether a class's figures can be relied on, and if not, why and what would help. */
@Internal
@NullMarked
package snsim.experiment.verdict;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
