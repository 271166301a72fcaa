/** Writes files safely, and JSON and CSV alike on every JDK. */
@Internal
@NullMarked
package snsim.api.files;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
