/** The dashboard of a run. Start at {@link Dashboard}. */
package org.leadline.frontend.results;
