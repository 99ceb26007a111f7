/** Tunings, whose searches go forward as their evaluations end. Start at {@link SearchSteps}. */
package org.leadline.service.tunings;
