/** The pages that upload and show data sets. Start at {@link UploadView}. */
package org.leadline.frontend.data;
