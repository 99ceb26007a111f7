/** Records who did what. Start at {@link AuditTrail}. */
package org.leadline.service.audit;
