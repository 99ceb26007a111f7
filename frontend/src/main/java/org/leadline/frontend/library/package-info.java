/** The lists of a project's OMs and MPs. Start at {@link LibraryPage}. */
package org.leadline.frontend.library;
