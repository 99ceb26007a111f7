/** OMs crossed with MPs, and the closed loop that runs them. Start at {@link Simulator}, then read {@link ClosedLoop}. */
package org.leadline.engine.study;
