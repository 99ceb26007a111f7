/** Signing in, and who may open which page. Start at {@link LoginView}. */
package org.leadline.frontend.login;
