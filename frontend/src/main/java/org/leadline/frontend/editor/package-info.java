/** The editors of OMs and MPs, with their plots and versions. Start at {@link Editor}. */
package org.leadline.frontend.editor;
