/** Cards and plots of an assessment's fit, for any page. Start at {@link FitCards}. */
package org.leadline.frontend.fit;
