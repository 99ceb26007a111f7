/** The page of one's password and tokens, and of all accounts. Start at {@link AccountView}. */
package org.leadline.frontend.account;
