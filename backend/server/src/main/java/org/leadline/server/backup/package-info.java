/** Writes and restores a whole database. Start at {@link Backup}. */
package org.leadline.server.backup;
