/** How parameters are declared, and how problems with them are reported. Start at {@link Param}. */
package org.leadline.engine.definition;
