/** The page that makes OMs from other programs' files. Start at {@link ImportView}. */
package org.leadline.frontend.imports;
