/** What is kept of each simulated year. Start at {@link ResultBlock}. */
package org.leadline.engine.result;
