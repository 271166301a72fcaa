/** A node's instruments: the counts and levels that its actors record and readings report. */
@Internal
@NullMarked
package snsim.node.meter;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
