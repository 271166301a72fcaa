/** The join policy that estimates the response time of each choice. */
@Internal
@NullMarked
package snsim.control.predictive;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
