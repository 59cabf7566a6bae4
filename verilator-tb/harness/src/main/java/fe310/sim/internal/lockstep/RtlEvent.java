package fe310.sim.internal.lockstep;

import fe310.model.internal.hart.Event;
import fe310.model.internal.hart.Lanes;
import fe310.model.internal.isa.Instruction;

/** An event of the RTL, with the inputs that the core saw when it happened. */
final class RtlEvent extends Event {
  int order;
  int rs2Value;
  int mip;
  long mcycle;
  boolean debugRequest;
  // The hart's lines as the models had them: in decode, in write-back, and since the event before.
  int linesInDecode;
  int linesInWriteBack;
  int linesSinceLastEvent;

  /** The whole word, of which the lanes in the read mask are meaningful. */
  int readData;

  boolean awaitsResult;

  void read(int[] records, int at) {
    int flags = records[at + Records.FLAGS];
    kind = kindOf(flags);
    cycle = Records.wide(records, at + Records.CYCLE);
    order = records[at + Records.ORDER];
    pc = records[at + Records.PC];
    nextPc = records[at + Records.NEXT_PC];
    mip = records[at + Records.MIP];
    mcycle = Records.wide(records, at + Records.MCYCLE);
    debugMode = (flags & Records.DEBUG_MODE) != 0;
    inUserMode = (flags & Records.USER_MODE) != 0;
    debugRequest = (flags & Records.DEBUG_REQUEST) != 0;
    System.arraycopy(records, at + Records.CSRS, csrs, 0, csrs.length);
    rs1Value = records[at + Records.RS1_VALUE];
    rs2Value = records[at + Records.RS2_VALUE];
    // The port says nothing about an instruction, or its effects, when it reports an interrupt.
    int meaningful = kind == Kind.INTERRUPT ? 0 : -1;
    instruction = Instruction.trim(records[at + Records.INSTRUCTION]) & meaningful;
    rd = records[at + Records.RD] & meaningful;
    readMask = records[at + Records.READ_MASK] & meaningful;
    writeMask = records[at + Records.WRITE_MASK] & meaningful;
    address = accessesMemory() ? records[at + Records.MEMORY_ADDRESS] : 0;
    writeData = records[at + Records.WRITE_DATA] & Lanes.bits(writeMask);
    takeResult(records, at);
    awaitsResult = (flags & Records.LATE & meaningful) != 0;
  }

  private static Kind kindOf(int flags) {
    if ((flags & Records.ASYNC) != 0) {
      return Kind.INTERRUPT;
    }
    return (flags & Records.TRAP) != 0 ? Kind.EXCEPTION : Kind.RETIRED;
  }

  void takeResult(int[] records, int at) {
    rdValue = rd == 0 ? 0 : records[at + Records.RD_VALUE];
    readData = records[at + Records.READ_DATA];
    awaitsResult = false;
  }
}
