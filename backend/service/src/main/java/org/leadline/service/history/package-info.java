/** Compares, merges and restores versions of definitions. Start at {@link Versions}. */
package org.leadline.service.history;
