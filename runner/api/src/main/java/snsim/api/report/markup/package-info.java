/** HTML and SVG written so that names stay text, and numbers written for people. */
@Internal
@NullMarked
package snsim.api.report.markup;

import org.jspecify.annotations.NullMarked;
import snsim.kernel.Internal;
