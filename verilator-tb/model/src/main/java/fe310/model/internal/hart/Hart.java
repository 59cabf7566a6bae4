package fe310.model.internal.hart;

import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Instruction;

/**
 * The architectural state of the core and the rules by which it changes.
 *
 * <p>The owner supplies time: it sets the input lines, calls {@link #takeInterruptIfDue} between
 * instructions, and then either {@link #run}s a stretch or takes one {@link #step}.
 */
public final class Hart {
  /** How one instruction ended. */
  public enum Outcome {
    RETIRED,
    TRAPPED,
    /** An execute trigger or a fetch fault came first, so the instruction's bits did not matter. */
    TRAPPED_BEFORE_DECODE
  }

  private static final int RA = 1;

  private final HartConfig config;
  private final TrapListener listener;
  private final Counters counters = new Counters();
  private final DebugState debug = new DebugState();
  private final Ram dtim;
  private final Triggers triggers;
  private final CsrFile csrs;
  private final FetchUnit fetch;
  private final MemoryUnit memory;
  private final Executor executor;
  private final Semantics semantics;

  private StackListener stackListener = (pc, instruction, value) -> {};
  private boolean waiting;
  private long controlVersion;

  public Hart(HartConfig config, Bus bus, TrapListener listener) {
    this.config = config;
    this.listener = listener;
    dtim = new Ram(config.dtim().base(), config.dtim().size());
    triggers = new Triggers(config.triggers(), debug);
    csrs = new CsrFile(config, counters, debug, triggers);
    memory = new MemoryUnit(config, dtim, bus, triggers, this::endRun);
    executor = new Executor(counters);
    semantics =
        new Semantics(
            executor.x,
            memory,
            config.alignmentBits(),
            this::executeSystem,
            (pc, instruction, value) -> stackListener.stackPointerWritten(pc, instruction, value));
    fetch = new FetchUnit(config, dtim, bus, semantics);
    reset();
  }

  /** The registers and the DTIM have no reset and keep their values. */
  public void reset() {
    redirect(config.resetVector());
    counters.reset();
    debug.reset();
    triggers.reset();
    csrs.reset();
    fetch.invalidate();
  }

  public void setInterruptLines(int mip) {
    csrs.mip = mip;
  }

  public void setDebugInterrupt(boolean high) {
    controlVersion += debug.interruptLine == high ? 0 : 1;
    debug.interruptLine = high;
  }

  /** Whether a WFI still holds the hart, given the lines as they are now. */
  public boolean isWaiting() {
    waiting &= !csrs.anyEnabledLineIsHigh() && debug.due() == DebugCause.NONE;
    return waiting;
  }

  /**
   * Enters debug mode or an interrupt handler, if either must happen before the next instruction.
   */
  public boolean takeInterruptIfDue() {
    DebugCause debugCause = debug.due();
    Cause interrupt = debug.controlsHart() ? null : csrs.dueInterrupt();
    if (debugCause != DebugCause.NONE) {
      enterDebugMode(debugCause);
    } else if (interrupt != null) {
      enterHandler(interrupt, 0);
    } else {
      return false;
    }
    return true;
  }

  /**
   * Runs one instruction, and more up to {@code count}. It returns early after anything that may
   * make an interrupt due: a trap, a system instruction or a device access.
   */
  public void run(long count) {
    if (debug.controlsHart() || triggers.watchesFetches()) {
      step(instructionInMemory());
      return;
    }
    executor.stopAt(counters.retired + Math.max(1, count));
    try {
      while (!executor.hasStopped()) {
        fetch.blockAt(executor.pc).run(executor);
      }
    } catch (Trap trap) {
      take(trap);
    }
  }

  /** Runs {@code bits} as the instruction at the pc, whatever memory holds there. */
  public Outcome step(int bits) {
    waiting = false;
    debug.beginInstruction();
    Outcome failure = Outcome.TRAPPED_BEFORE_DECODE;
    try {
      triggers.check(Triggers.EXECUTE, pc());
      fetch.requireExecutable(pc(), bits);
      failure = Outcome.TRAPPED;
      executor.run(semantics.of(fetch.decode(bits), pc()));
      return Outcome.RETIRED;
    } catch (Trap trap) {
      take(trap);
      return failure;
    }
  }

  /** Makes the current instruction take longer, which counts towards the end of a run. */
  public void stall(long cycles) {
    counters.waitUntil(counters.cycles() + cycles);
    executor.stopSooner(cycles);
  }

  /** Makes {@link #run} return after the current instruction. */
  public void endRun() {
    executor.stopAt(0);
  }

  private int executeSystem(Instruction instruction) {
    endRun();
    controlVersion++;
    switch (instruction.op()) {
      case CSRRW, CSRRS, CSRRC -> accessCsr(instruction, register(instruction.rs1()));
      case CSRRWI, CSRRSI, CSRRCI -> accessCsr(instruction, instruction.rs1());
      case FENCE -> {}
      case FENCE_I -> fetch.invalidate();
      case WFI -> waiting = !debug.controlsHart() && !csrs.anyEnabledLineIsHigh();
      case MRET -> {
        return returnFromTrap();
      }
      case DRET -> {
        return returnFromDebugMode();
      }
      case ECALL -> throw new Trap(Cause.ENVIRONMENT_CALL, 0);
      case EBREAK ->
          throw debug.catchesEbreak()
              ? Trap.intoDebugMode(DebugCause.EBREAK)
              : new Trap(Cause.BREAKPOINT, pc());
      default -> throw Trap.illegalInstruction();
    }
    return pc() + instruction.length();
  }

  private void accessCsr(Instruction instruction, int operand) {
    executor.write(instruction.rd(), csrs.execute(instruction, operand));
    listener.handlerSet(csrs.read(Csr.MTVEC));
  }

  private int returnFromTrap() {
    memory.dropReservation();
    listener.handlerReturned();
    return csrs.leaveTrap();
  }

  private int returnFromDebugMode() {
    if (!debug.active) {
      throw Trap.illegalInstruction();
    }
    memory.dropReservation();
    debug.active = false;
    return debug.dpc;
  }

  private void take(Trap trap) {
    counters.waitUntil(counters.cycles() + 1);
    if (debug.active) {
      redirect(DebugState.EXCEPTION_ADDRESS);
    } else if (trap.debugCause != DebugCause.NONE) {
      enterDebugMode(trap.debugCause);
    } else {
      enterHandler(trap.cause, trap.value);
    }
  }

  private void enterHandler(Cause cause, int value) {
    int handler = csrs.enterTrap(cause, pc(), value);
    int bits = Instruction.trim(instructionInMemory());
    listener.trapTaken(new Fault(pc(), bits, cause.mcause(), value, handler, register(RA)));
    redirect(handler);
  }

  private void enterDebugMode(DebugCause cause) {
    debug.enter(cause, pc());
    redirect(DebugState.ENTRY_ADDRESS);
  }

  private void redirect(int handler) {
    controlVersion++;
    executor.pc = handler;
    waiting = false;
    memory.dropReservation();
  }

  public HartConfig config() {
    return config;
  }

  public Counters counters() {
    return counters;
  }

  public Ram dtim() {
    return dtim;
  }

  public int pc() {
    return executor.pc;
  }

  public int register(int index) {
    return executor.x[index];
  }

  /** Gives a value to one of x1 to x31. */
  public void setRegister(int index, int value) {
    executor.write(index, value);
  }

  /** Reads a CSR from outside, so in any mode. One that the hart lacks gives 0. */
  public int csr(Csr csr) {
    return csrs.read(csr);
  }

  /** Changes whenever a CSR may have, but for the counters and {@code mip}. */
  long controlVersion() {
    return controlVersion;
  }

  public boolean inDebugMode() {
    return debug.active;
  }

  /** The instruction that memory holds at the pc; a half that would fault reads as 0. */
  public int instructionInMemory() {
    return fetch.bitsAt(pc());
  }

  /** The word of executable memory that holds the address, or 0 where a fetch would fault. */
  public int codeWord(int address) {
    return fetch.word(address);
  }

  public Instruction decode(int bits) {
    return fetch.decode(bits);
  }

  boolean holdsReservation(int address) {
    return memory.holdsReservation(address);
  }

  public void watchStack(StackListener watcher) {
    stackListener = watcher;
  }

  /** Makes {@link #run} return after every 32-bit store to this address. */
  public void watchStores(int address) {
    memory.watch(address);
  }

  /** The last word stored to the watched address, or 0. */
  public int watchedValue() {
    return memory.watchedValue();
  }
}
