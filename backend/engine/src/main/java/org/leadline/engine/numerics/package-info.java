/** Arithmetic that gives the same bits on every processor, and solvers for the hot loop. Start at {@link KeyedRandom} and {@link Portable}. */
package org.leadline.engine.numerics;
