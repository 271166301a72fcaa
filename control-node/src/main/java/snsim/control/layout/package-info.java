/** Lays out the database through the data placement policies. */
@Internal
@NullMarked
package snsim.control.layout;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
