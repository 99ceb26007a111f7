package org.leadline.service.advice;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
class AdoptionRepository implements PanacheRepository<AdoptionEntity> {}
