/** Parses and evaluates users' formulas. Start at {@link Formula}. */
package org.leadline.engine.formula;
