/** The list of runs, and the form that starts one. Start at {@link NewRunView}. */
package org.leadline.frontend.runs;
