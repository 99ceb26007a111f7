/** The charts and tables that tabs yield, and how their figures are rounded. Start at {@link Exhibit}. */
package org.leadline.frontend.results.exhibit;
