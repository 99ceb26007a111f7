/** A project's data sets. Start at {@link DataSets}. */
package org.leadline.service.data;
