/** What a terminal shows: the progress line and the tables of results. */
@Internal
@NullMarked
package snsim.cli.terminal;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
