/** A self-contained HTML page of sections, tables and charts. */
@Internal
@NullMarked
package snsim.api.report.page;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
