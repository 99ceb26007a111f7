package org.leadline.service.views;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
class SavedViewRepository implements PanacheRepository<SavedViewEntity> {}
