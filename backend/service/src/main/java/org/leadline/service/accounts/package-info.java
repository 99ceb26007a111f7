/** Accounts, with their passwords, logins and tokens. Start at {@link Accounts}. */
package org.leadline.service.accounts;
