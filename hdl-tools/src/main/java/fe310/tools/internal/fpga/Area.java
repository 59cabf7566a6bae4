package fe310.tools.internal.fpga;

/**
 * What a design takes of an FPGA.
 *
 * @param logicLuts LUTs of plain logic, which on an ECP5 are what Yosys prints as LUT4
 * @param carryLuts LUTs in carry chains
 * @param ramLuts LUTs that serve as small memories, with those that their write ports take
 */
public record Area(
    int logicLuts, int carryLuts, int ramLuts, int flipFlops, int blockRams, int multipliers) {

  public int allLuts() {
    return logicLuts + carryLuts + ramLuts;
  }
}
