/** Charts, described in Java and drawn in the browser. Start at {@link Plot}. */
package org.leadline.frontend.chart;
