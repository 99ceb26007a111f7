/** The page that shows one simulation step by step. Start at {@link ReplayView}. */
package org.leadline.frontend.replay;
