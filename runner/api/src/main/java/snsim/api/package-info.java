/** Runs scenarios from Java. Start with {@link snsim.api.Simulator}. */
@NullMarked
package snsim.api;

import org.jspecify.annotations.NullMarked;
