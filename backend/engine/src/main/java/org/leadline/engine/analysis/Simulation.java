package org.leadline.engine.analysis;

/**
 * One simulation of a run.
 *
 * @param om a position in the study
 * @param number counted from 1
 */
public record Simulation(int om, int number) {}
