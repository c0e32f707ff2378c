package org.backhop.lab.chart;

import java.util.List;
import org.backhop.lab.stats.Estimate;

/**
 * A histogram of whole numbers from 1 up.
 *
 * @param counts for the bins in order, of which the first holds the numbers 1 to {@code binWidth}
 * @param tallest the count that the axis must reach, so that several charts can share it
 */
public record BinChart(
    String xLabel, Measure measure, int binWidth, List<Integer> counts, int tallest)
    implements Chart {
  private static final double HEIGHT = 130;
  private static final int LEAST_FOR_WHOLE_TICKS = 4;

  @Override
  public Figure figure(String name, String caption, String heading) {
    Scale xScale = Scale.spanning(0, (double) counts.size() * binWidth);
    Scale yScale = Scale.covering(0, Math.max(tallest, LEAST_FOR_WHOLE_TICKS));
    Column column = new Column(heading, new Legend());
    Frame frame =
        column.frame(Frame.roomFor(yScale, measure.label(), HEIGHT), HEIGHT, xScale).inset(4, 0);
    Markup svg =
        column
            .sheet(measure.name() + " by " + xLabel, frame, xScale, xLabel)
            .add(frame.leftAxis(yScale, measure.label()));
    ChartData data = new ChartData(xLabel + ", up to", measure, heading);
    for (int bin = 0; bin < counts.size(); bin++) {
      int last = (bin + 1) * binWidth;
      double left = frame.x(xScale, last - binWidth);
      double top = frame.y(yScale, counts.get(bin));
      svg.add(
          Svg.rectangle(left, top, 0.9 * (frame.x(xScale, last) - left), frame.bottom() - top)
              .set("fill", Pen.numbered(0).colour()));
      data.add("", Integer.toString(last), Estimate.exactly(counts.get(bin)));
    }
    return data.beside(svg, name, caption);
  }
}
