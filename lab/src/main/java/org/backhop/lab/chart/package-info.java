/**
 * Tables, charts and the self-contained pages that hold them.
 *
 * <p>A chart is laid out here, once, as SVG shapes, and PDFBox writes the same shapes as a PDF. No
 * chart library does the layout: JFreeChart and XChart measure text through AWT, which needs
 * installed fonts that clusters and slim images lack, and which makes a figure depend on the
 * machine.
 */
@NullMarked
package org.backhop.lab.chart;

import org.jspecify.annotations.NullMarked;
