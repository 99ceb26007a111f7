package org.leadline.service.advice;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import org.leadline.service.support.AuthoredEntity;

@Entity(name = "Adoption")
@Table(name = "adopted_advice")
@Immutable
@SuppressWarnings("NullAway.Init")
class AdoptionEntity extends AuthoredEntity {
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
}
