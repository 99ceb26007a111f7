/** The data-limited methods, one record each. Start at {@link Method}, then read {@link IndexRatio}. */
package org.leadline.engine.limited;
