/** From a conditioning file to fitted OMs and their report. Start at {@link Conditioner}. */
package org.leadline.formats.conditioning;
