/** Members, comments, sharing and activity. Start at {@link MembersView}. */
package org.leadline.frontend.team;
