/** The pages of advice and of exceptional circumstances. Start at {@link AdviceView}. */
package org.leadline.frontend.advice;
