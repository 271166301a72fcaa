/** The output folder and its files. */
@Internal
@NullMarked
package snsim.api.output;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
