/** Turns a Stock Synthesis report into an OM, and checks the one against the other. Start at {@link StockSynthesis}. */
package org.leadline.formats.synthesis;
