package org.leadline.formats;

import java.util.Objects;
import org.leadline.engine.Engine;

/** This release of Leadline. */
public final class Product {
    /** The pom's version comes by the jar's manifest, so classes outside a jar have none. */
    public static final String VERSIONS = "Leadline "
            + Objects.requireNonNullElse(Product.class.getPackage().getImplementationVersion(), "(not packaged)")
            + ", engine " + Engine.VERSION;

    private Product() {}
}
