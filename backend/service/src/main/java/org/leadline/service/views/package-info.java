/** Saved views of runs, and reports made of them. Start at {@link SavedViews}. */
package org.leadline.service.views;
