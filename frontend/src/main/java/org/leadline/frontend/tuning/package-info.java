/** The pages that start, follow and compare tunings. Start at {@link TuningBoard}. */
package org.leadline.frontend.tuning;
