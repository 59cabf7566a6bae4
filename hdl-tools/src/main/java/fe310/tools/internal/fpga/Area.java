package fe310.tools.internal.fpga;

import java.util.Map;

/**
 * What a design takes of an ECP5.
 *
 * @param logicLuts LUT4 cells, which is the figure that Yosys prints under that name
 * @param carryLuts LUTs in carry chains
 * @param ramLuts LUTs that serve as small memories, with those that their write ports take
 */
public record Area(
    int logicLuts, int carryLuts, int ramLuts, int flipFlops, int blockRams, int multipliers) {

  private static final int LUTS_A_CARRY_CELL = 2;
  private static final int LUTS_A_RAM_CELL = 6;

  public static Area of(Map<String, Integer> cellsByType) {
    return new Area(
        cellsByType.getOrDefault("LUT4", 0),
        cellsByType.getOrDefault("CCU2C", 0) * LUTS_A_CARRY_CELL,
        cellsByType.getOrDefault("TRELLIS_DPR16X4", 0) * LUTS_A_RAM_CELL,
        cellsByType.getOrDefault("TRELLIS_FF", 0),
        cellsByType.getOrDefault("DP16KD", 0) + cellsByType.getOrDefault("PDPW16KD", 0),
        cellsByType.getOrDefault("MULT18X18D", 0));
  }

  public int allLuts() {
    return logicLuts + carryLuts + ramLuts;
  }
}
