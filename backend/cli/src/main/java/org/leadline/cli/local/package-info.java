/** Runs, tunings and conditionings on this machine's threads. Start at {@link LocalRun}. */
package org.leadline.cli.local;
