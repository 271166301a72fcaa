/** Decides whether measurements bear out a statement. */
@Internal
@NullMarked
package snsim.studies.reproduce.judge;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
