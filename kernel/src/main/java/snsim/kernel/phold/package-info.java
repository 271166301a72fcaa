/** The PHOLD benchmark model. */
@Internal
@NullMarked
package snsim.kernel.phold;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
