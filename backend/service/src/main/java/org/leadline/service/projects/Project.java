package org.leadline.service.projects;

import java.time.Instant;

/**
 * A workspace for one fishery or question: its OMs, MPs, sets and runs.
 *
 * @param role that of the user who asked
 */
public record Project(long id, String name, String description, String author, Instant createdAt, MemberRole role) {}
