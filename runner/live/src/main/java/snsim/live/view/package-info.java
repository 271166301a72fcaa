/** What a served run shows: snapshots of its readings, as JSON and as metrics. */
@Internal
@NullMarked
package snsim.live.view;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
