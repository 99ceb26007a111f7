/** The pages that start a conditioning and show its fits. Start at {@link ConditioningView}. */
package org.leadline.frontend.conditioning;
