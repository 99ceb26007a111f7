package org.leadline.frontend.tuning;

import java.util.List;
import org.leadline.frontend.chart.Plot;

/** A titled group of charts: one for all MPs, or one for each. */
record Panel(String title, String hint, List<Plot> plots) {}
