/** One simulation's true stock, its history and its reference points. Start at {@link Population}. */
package org.leadline.engine.population;
