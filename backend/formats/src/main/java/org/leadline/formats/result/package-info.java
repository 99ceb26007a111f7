/** Writes results as files and JSON, and packs their blocks. Start at {@link ResultFiles}. */
package org.leadline.formats.result;
