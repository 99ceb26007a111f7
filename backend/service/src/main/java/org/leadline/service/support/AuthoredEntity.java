package org.leadline.service.support;

import jakarta.persistence.MappedSuperclass;
import java.time.Instant;

/** A row that says who made it, and when. */
@MappedSuperclass
public abstract class AuthoredEntity extends IdentifiedEntity {
    public long authorId;
    public Instant createdAt = Instant.now();
}
