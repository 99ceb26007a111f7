/** Starts, extends and lists runs. Start at {@link RunSubmissions}. */
package org.leadline.service.runs;
