/** Reads a run's stored blocks as summaries, replays and files. Start at {@link Results}. */
package org.leadline.service.results;
