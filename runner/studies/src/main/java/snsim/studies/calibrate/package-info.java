/** Fits settings of a scenario to response times measured on a real system. */
@Internal
@NullMarked
package snsim.studies.calibrate;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
