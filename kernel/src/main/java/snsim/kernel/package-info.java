/** What a model is written against: simulated time, nodes, ports and actors. */
@Internal
@NullMarked
package snsim.kernel;

import org.jspecify.annotations.NullMarked;
