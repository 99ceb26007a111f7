/** Moves whole projects between servers. Start at {@link ProjectArchives}; {@link ArchivedTables} says what they carry. */
package org.leadline.service.archive;
