/** The list of projects, and a project's first page. Start at {@link ProjectsView}. */
package org.leadline.frontend.projects;
