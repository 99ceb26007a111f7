/** The page that lists and screens the ready-made MPs. Start at {@link CatalogueView}. */
package org.leadline.frontend.catalogue;
