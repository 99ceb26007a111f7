/** Files OMs that are imported from other programs. That is {@link ModelImports}. */
package org.leadline.service.imports;
