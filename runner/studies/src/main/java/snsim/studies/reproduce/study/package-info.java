/** A published study as data: its experiments, assumptions, figures and findings. */
@Internal
@NullMarked
package snsim.studies.reproduce.study;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
