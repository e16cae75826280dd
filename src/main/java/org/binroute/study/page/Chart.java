package org.binroute.study.page;

/** A picture of numbers. Values that are not finite are left out. */
public sealed interface Chart permits BarChart, LineChart {
    /** An {@code svg} element that also stands alone as a file. */
    String toSvg();
}
