/** Receives large files without holding them in memory. That is {@link LargeUpload}. */
package org.leadline.frontend.upload;
