/** The frame and the parts that all pages share. Start at {@link MainLayout} and {@link PageParts}. */
package org.leadline.frontend.shell;
