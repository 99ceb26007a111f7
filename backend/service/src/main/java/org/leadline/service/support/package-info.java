/** What all services share: SQL, notifications, configuration and refusals. Start at {@link Sql}. */
package org.leadline.service.support;
