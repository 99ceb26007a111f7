/** Comments, guest links, the shortlist and the activity of a project. Start at {@link Comments}. */
package org.leadline.service.team;
