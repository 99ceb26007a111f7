/** What a dashboard shows, as its address holds it. Start at {@link View}. */
package org.leadline.frontend.results.view;
