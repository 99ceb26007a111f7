/** Checks real observations against a study's predictions. Start at {@link Monitor}. */
package org.leadline.engine.monitoring;
