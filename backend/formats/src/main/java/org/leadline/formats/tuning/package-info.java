/** From a tuning file to candidates, and from their evaluations to result files. Start at {@link Tuner}. */
package org.leadline.formats.tuning;
