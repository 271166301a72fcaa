/** Charts as SVG text, drawn without fonts or a graphics toolkit. */
@Internal
@NullMarked
package snsim.api.report.chart;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
