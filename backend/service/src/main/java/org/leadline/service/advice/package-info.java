/** Applies MPs to a project's data, and records what was adopted. Start at {@link Advising}. */
package org.leadline.service.advice;
