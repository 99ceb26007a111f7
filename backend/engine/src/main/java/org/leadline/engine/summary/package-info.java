/** What a run's blocks add up to: metrics, charts and warnings. Start at {@link RunSummary}. */
package org.leadline.engine.summary;
