/** The ways to look at a run, one class each. Start at {@link Tab}; {@link Tabs} lists them. */
package org.leadline.frontend.results.tabs;
