/** The science, in plain Java, with no framework and no files. Start at {@link org.leadline.engine.study.Simulator}. */
package org.leadline.engine;
