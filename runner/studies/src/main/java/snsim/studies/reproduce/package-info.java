/** Runs the published studies' experiments, and reports which of their findings hold. */
@Internal
@NullMarked
package snsim.studies.reproduce;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
