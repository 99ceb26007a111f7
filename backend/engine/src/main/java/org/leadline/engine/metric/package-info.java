/** Performance metrics and their Monte Carlo errors. Start at {@link Metric}. */
package org.leadline.engine.metric;
