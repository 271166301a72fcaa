/** The report of a study: one HTML file that works offline, and its charts as SVG. */
@Internal
@NullMarked
package snsim.api.report;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
