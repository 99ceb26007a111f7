/** Fits an OM's history to real data. Start at {@link Fitter}. */
package org.leadline.engine.conditioning;
