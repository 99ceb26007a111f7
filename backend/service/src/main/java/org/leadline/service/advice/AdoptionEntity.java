package org.leadline.service.advice;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity(name = "Adoption")
@Table(name = "adopted_advice")
@Immutable
@SuppressWarnings("NullAway.Init")
class AdoptionEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    long projectId;
    int year;
    long dataVersionId;
    long procedureVersionId;

    @Nullable
    Double lastTac;

    int lastHistoricalYear;
    String advice;
    String note;
    String engineVersion;
    long authorId;
    Instant createdAt;
}
