/** Finds the ready-made MPs that a fishery can use, and runs them all. That is {@link Screenings}. */
package org.leadline.service.catalogue;
