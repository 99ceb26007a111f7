/** The commands that start without Quarkus, one class each. Start at {@link Main}. */
package org.leadline.cli;
