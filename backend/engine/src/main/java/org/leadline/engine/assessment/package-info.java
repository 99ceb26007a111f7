/** The estimators of the stock that MPs use. Start at {@link Assessment}; {@link Truth} is the only way to the true state. */
package org.leadline.engine.assessment;
