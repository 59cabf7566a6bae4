package fe310.rtl.core;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.UInt;

/**
 * The RISC-V Formal Interface, under its standard names, with what lockstep needs besides. Each
 * cycle has at most one event, {@link #valid} or {@link #async}, and events are in program order.
 */
public final class Rvfi extends Bundle {

  /** An instruction has retired or trapped. */
  public final Bit valid = bit();

  /** How many instructions came before. */
  public final UInt order = uint(64);

  /** A compressed one is zero-extended. */
  public final UInt insn = uint(32);

  public final Bit trap = bit();
  public final Bit halt = bit();

  /** It is the first instruction of a trap handler. */
  public final Bit intr = bit();

  /** The mode in which the event began: 0 for user, 3 for machine and debug mode. */
  public final UInt mode = uint(2);

  public final UInt ixl = uint(2);
  public final UInt rs1_addr = uint(5);
  public final UInt rs2_addr = uint(5);
  public final UInt rs1_rdata = uint(32);
  public final UInt rs2_rdata = uint(32);
  public final UInt rd_addr = uint(5);
  public final UInt rd_wdata = uint(32);
  public final UInt pc_rdata = uint(32);
  public final UInt pc_wdata = uint(32);

  /** A multiple of 4; the masks give the bytes. */
  public final UInt mem_addr = uint(32);

  public final UInt mem_rmask = uint(4);
  public final UInt mem_wmask = uint(4);
  public final UInt mem_rdata = uint(32);

  /** For an AMO outside the DTIM, the operand that was sent. */
  public final UInt mem_wdata = uint(32);

  /** An interrupt or a debug request was taken before the instruction at {@link #pc_rdata}. */
  public final Bit async = bit();

  /** {@link #rd_wdata} and {@link #mem_rdata} are not known yet. */
  public final Bit late = bit();

  /** Completes a late instruction, in the cycle of its {@link #valid} or any later one. */
  public final Bit late_valid = bit();

  public final UInt late_order = uint(64);
  public final UInt late_rd_wdata = uint(32);
  public final UInt late_mem_rdata = uint(32);

  /** The lines on which the core chose whether to interrupt this instruction. */
  public final UInt mip = uint(32);

  /** Likewise for the debug interrupt. */
  public final Bit debug_request = bit();

  /** What a CSR instruction in this place reads. */
  public final UInt mcycle = uint(64);

  // The state that the event left.
  public final Bit debug_mode = bit();
  public final UInt mstatus = uint(32);
  public final UInt mie = uint(32);
  public final UInt mtvec = uint(32);
  public final UInt mscratch = uint(32);
  public final UInt mepc = uint(32);
  public final UInt mcause = uint(32);
  public final UInt mtval = uint(32);
  public final UInt dcsr = uint(32);
  public final UInt dpc = uint(32);
  public final UInt dscratch = uint(32);
}
