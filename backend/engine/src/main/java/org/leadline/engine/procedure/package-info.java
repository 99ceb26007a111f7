/** Rules, and the steps from a rule's answer to a TAC. Start at {@link Procedure}, then read {@link Manager}. */
package org.leadline.engine.procedure;
