/**
 * Tables, SVG charts and the self-contained pages that hold them.
 *
 * <p>The charts are drawn here and not by a library. JFreeChart and XChart lay out text through
 * AWT, which needs native font libraries and installed fonts that clusters and slim images lack,
 * and which makes a figure depend on the machine; JFreeSVG is also under the GPL.
 */
@NullMarked
package org.backhop.lab.chart;

import org.jspecify.annotations.NullMarked;
