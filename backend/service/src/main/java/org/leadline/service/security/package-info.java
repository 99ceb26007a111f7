/** Establishes who sends a request, and guards what browsers may send. Start at {@link SignIn}. */
package org.leadline.service.security;
