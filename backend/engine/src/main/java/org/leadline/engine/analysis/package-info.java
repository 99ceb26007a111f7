/** A finished run under other weights, years and metrics: differences, standards and rankings. Start at {@link Evidence}. */
package org.leadline.engine.analysis;
