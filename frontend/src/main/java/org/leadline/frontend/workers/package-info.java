/** The page of the live workers. It is {@link WorkersView}. */
package org.leadline.frontend.workers;
