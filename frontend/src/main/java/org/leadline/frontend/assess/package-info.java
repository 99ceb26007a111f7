/** The page that fits an assessment to a data set. Start at {@link AssessView}. */
package org.leadline.frontend.assess;
