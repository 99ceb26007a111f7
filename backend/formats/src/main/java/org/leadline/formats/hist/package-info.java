/** Makes an OM of openMSE's {@code Hist}, with a draw for each of its simulations. Start at {@link HistImporter}. */
package org.leadline.formats.hist;
