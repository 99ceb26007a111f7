/** A project's OMs, MPs, sets and data, as versions that never change. Start at {@link Library}. */
package org.leadline.service.library;
