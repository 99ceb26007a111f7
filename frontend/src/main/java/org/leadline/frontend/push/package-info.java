/** The sockets over which the server updates pages. Start at {@link PushSockets}. */
package org.leadline.frontend.push;
