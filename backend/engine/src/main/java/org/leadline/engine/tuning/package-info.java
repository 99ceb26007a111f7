/** The search for an MP's parameters, as a function of the evaluations so far. Start at {@link Search}. */
package org.leadline.engine.tuning;
