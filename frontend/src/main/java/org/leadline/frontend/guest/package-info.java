/** The dashboard for people without an account. It is {@link GuestView}. */
package org.leadline.frontend.guest;
