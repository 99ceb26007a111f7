/** The controls beside a dashboard. Start at {@link FilterSection}. */
package org.leadline.frontend.results.filters;
