package org.backhop.lab.chart;

/** Values that can be drawn a {@link Column} wide. */
public interface Chart {
  /** The heading, which may be empty, tells the figure from others of the same kind. */
  Figure figure(String name, String caption, String heading);
}
