/**
 * Reads and writes a fishery's data as tables, workbooks and R objects. Start at {@link DataFiles}. A {@code DataReader} makes
 * a {@code Part} of each file, {@code Quantity} says what a heading means, and {@code DataJoin} joins the parts by year.
 */
package org.leadline.formats.table;
