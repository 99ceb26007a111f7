/**
 * Reads and writes a fishery's data as tables, workbooks and R objects. Start at {@link DataFiles}. A {@code DataReader} makes
 * a {@code FileContent} of each file, {@code HeadingKind} says what a heading means, and {@code DataJoin} joins the parts by year.
 */
package org.leadline.formats.table;
