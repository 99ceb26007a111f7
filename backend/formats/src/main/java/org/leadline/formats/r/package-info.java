/**
 * Reads the values that R saves, without R and without evaluating anything. Start at {@link RFile}; {@link RValue} is
 * what importers see.
 */
package org.leadline.formats.r;
