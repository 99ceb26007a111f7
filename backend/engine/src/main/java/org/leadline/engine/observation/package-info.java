/** The data that an MP sees, simulated or real. Start at {@link Data}. */
package org.leadline.engine.observation;
