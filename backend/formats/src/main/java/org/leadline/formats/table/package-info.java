/** Reads and writes a fishery's data as tables and workbooks. Start at {@link DataFiles}. */
package org.leadline.formats.table;
