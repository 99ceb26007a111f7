/** Forms that are built from declared parameters. Start at {@link Fields}. */
package org.leadline.frontend.form;
