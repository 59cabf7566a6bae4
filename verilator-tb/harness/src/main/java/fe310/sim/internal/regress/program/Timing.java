package fe310.sim.internal.regress.program;

/**
 * A sequence that a program times.
 *
 * @param address the word whose bytes get the cycles that its last four runs lost
 * @param lost the cycles that the core's timing table says it takes beyond one an instruction
 */
public record Timing(String what, int address, int lost) {}
