/** The controls that export and import a project. They are in {@link ArchiveActions}. */
package org.leadline.frontend.archive;
