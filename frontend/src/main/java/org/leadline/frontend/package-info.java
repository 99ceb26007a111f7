/** The pages, which call services and never the database. Start at {@link org.leadline.frontend.shell.MainLayout}. */
package org.leadline.frontend;
