/** The pages that build sets of OMs from factors and stresses. Start at {@link SetView}. */
package org.leadline.frontend.sets;
