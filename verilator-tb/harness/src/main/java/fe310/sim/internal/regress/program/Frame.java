package fe310.sim.internal.regress.program;

import static fe310.sim.internal.regress.program.Code.ZERO;

import fe310.model.internal.hart.Cause;
import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Feature;
import fe310.model.internal.isa.Op;
import fe310.soc.internal.peripheral.PeripheralKinds;

/** The fixed code around the random pieces: start-up, the trap handler and the ending. */
final class Frame {
  /** Far enough that a program gets on between timer interrupts, even through a cold cache. */
  private static final int TIMER_TICKS_AFTER_HANDLER = 24;

  private final Scope scope;
  private final Dice dice;
  private final int data;
  private final int first;
  private final int second;

  Frame(Scope scope) {
    this.scope = scope;
    dice = scope.dice;
    data = scope.registers.data;
    first = scope.registers.temporary();
    int other = first;
    while (other == first) {
      other = scope.registers.temporary();
    }
    second = other;
  }

  /** Sets the timer to fire so many ticks from now; both registers are overwritten. */
  static Code setTimer(Scope scope, int time, int pointer, int ticks) {
    Code code = scope.code();
    code.constant(pointer, scope.addresses.mtime).immediate(Op.LW, time, pointer, 0);
    code.immediate(Op.ADDI, time, time, ticks);
    return code.constant(pointer, scope.addresses.mtimecmp).store(Op.SW, time, pointer, 0);
  }

  /** Shortens a refill from flash, at best to a fifth. */
  Code speedUpFlash() {
    long controller = PeripheralKinds.flashControllers(scope.config.peripherals()).get(0).address();
    int format =
        dice.percent(60)
            ? FlashPieces.DUAL_IO_READ
            : dice.oneOf(FlashPieces.READ, FlashPieces.FAST_READ, FlashPieces.DUAL_OUTPUT_READ);
    Code code = scope.code().constant(first, (int) controller);
    code.store(Op.SW, ZERO, first, SpiPieces.SCKDIV);
    return code.constant(second, format).store(Op.SW, second, first, SpiPieces.FFMT);
  }

  /** Gives every register a value, after using a few as power-up left them. */
  Code startUp() {
    Code code = scope.code();
    code.register(Op.ADD, first, dice.below(Registers.COUNT), dice.below(Registers.COUNT));
    code.constant(data, Layout.DATA);
    for (int register = 1; register < Registers.COUNT; register++) {
      if (register != data) {
        code.immediate(Op.LW, register, data, 4 * register);
      }
    }
    return code.constant(first, scope.plan.handler()).writeCsr(Csr.MTVEC, first);
  }

  Code enablePinInterrupt() {
    Code code =
        scope
            .code()
            .constant(first, scope.addresses.gpio)
            .constant(second, 1 << Layout.INTERRUPT_PIN);
    code.store(Op.SW, second, first, GpioPieces.INPUT_EN);
    code.store(Op.SW, second, first, GpioPieces.RISE_IE);
    code.store(Op.SW, second, first, GpioPieces.FALL_IE);
    code.constant(first, scope.addresses.plicEnables)
        .constant(second, 1 << scope.addresses.pinInterrupt);
    code.store(Op.SW, second, first, 0);
    code.constant(first, scope.addresses.plicPriorities).constant(second, -1);
    code.store(Op.SW, second, first, 4 * scope.addresses.pinInterrupt);
    return code.writeCsr(Csr.MIE, second).csr(Op.CSRRSI, ZERO, Csr.MSTATUS, Layout.MSTATUS_MIE);
  }

  /** Repeats {@code lap} as often as {@link Layout#LAPS_LEFT} says. A reset may count one twice. */
  Code repeat(Code lap) {
    Code code = scope.code().append(lap);
    load(code, first, Layout.LAPS_LEFT).immediate(Op.ADDI, first, first, -1);
    store(code, first, Layout.LAPS_LEFT);
    code.word(Op.BGE.encode(0, ZERO, first, 8));
    return code.word(Op.JAL.encode(ZERO, 0, 0, -code.size()));
  }

  /** Switches interrupts off for good, and stores a checksum of the registers and the data. */
  Code checksum() {
    Code code = scope.code().csr(Op.CSRRCI, ZERO, Csr.MSTATUS, Layout.MSTATUS_MIE);
    for (int register = 1; register < Registers.COUNT; register++) {
      if (register != first) {
        code.register(register % 2 == 0 ? Op.ADD : Op.XOR, first, first, register);
      }
    }
    int word = freeRegister();
    code.immediate(Op.ADDI, second, data, Layout.DATA_BYTES);
    int loop = code.size();
    code.immediate(Op.SLLI, word, first, 5).register(Op.ADD, first, first, word);
    code.immediate(Op.ADDI, second, second, -4).immediate(Op.LW, word, second, 0);
    code.register(Op.XOR, first, first, word).branchBack(Op.BNE, second, data, loop);
    return store(code, first, Layout.RESULT);
  }

  /** Stores the verdict, and then spins. */
  Code ending() {
    Code code = store(scope.code().constant(first, 1), first, Layout.TOHOST);
    return code.jumpBack(ZERO, code.size());
  }

  private int freeRegister() {
    int register = scope.registers.temporary();
    return register == first || register == second ? freeRegister() : register;
  }

  /** Leaves every register and the data area as it found them. */
  Code handler(Focus focus) {
    Code code = scope.code();
    store(code, first, Layout.SAVED);
    store(code, second, Layout.SAVED + 4);
    code.readCsr(first, Csr.MCAUSE);
    Code interrupts =
        focus == Focus.CORE
            ? interrupts(setTimer(scope, first, second, TIMER_TICKS_AFTER_HANDLER), servePin())
            : interrupts(maskTimer(), demoteSource());
    Code exceptions = skipInstruction();
    exceptions.word(Op.JAL.encode(ZERO, 0, 0, 4 + interrupts.size()));
    code.branchOver(Op.BLT, first, ZERO, exceptions).append(interrupts);
    load(code, first, Layout.SAVED);
    return load(code, second, Layout.SAVED + 4).bare(Op.MRET);
  }

  /** Every vector leads to the handler; lockstep sees which was taken. */
  Code vectors() {
    Code code = Code.uncompressed();
    for (int cause = 0; cause <= (Cause.EXTERNAL_INTERRUPT.mcause() & 31); cause++) {
      code.jumpBack(ZERO, scope.plan.handler() - scope.plan.vectors());
    }
    return code;
  }

  private Code skipInstruction() {
    Code code = load(scope.code(), first, Layout.RESUME);
    Code following = scope.code().readCsr(first, Csr.MEPC).immediate(Op.ADDI, first, first, 4);
    if (scope.has(Feature.USER_MODE)) {
      Code toMachineMode = scope.code().constant(second, ModePieces.MPP_LOW_BIT);
      toMachineMode.csr(Op.CSRRS, ZERO, Csr.MSTATUS, second);
      code.branchOver(Op.BEQ, first, ZERO, toMachineMode);
    }
    code.branchOver(Op.BNE, first, ZERO, following);
    return store(code, ZERO, Layout.RESUME).writeCsr(Csr.MEPC, first);
  }

  /** Serves only the source that {@code mcause} names. A FENCE lets its line drop before MRET. */
  private Code interrupts(Code timer, Code external) {
    Code software = scope.code().constant(first, scope.addresses.msip).store(Op.SW, ZERO, first, 0);
    Code others = choose(Cause.TIMER_INTERRUPT, timer, external);
    return scope
        .code()
        .immediate(Op.ANDI, first, first, 31)
        .append(choose(Cause.SOFTWARE_INTERRUPT, software, others))
        .word(Op.FENCE.encode(0, 0, 0, 0xFF));
  }

  private Code servePin() {
    Code code = scope.code().constant(first, scope.addresses.gpio).constant(second, -1);
    code.store(Op.SW, second, first, GpioPieces.RISE_IP);
    return claimAndComplete(code.store(Op.SW, second, first, GpioPieces.FALL_IP));
  }

  /** A device program sets the timer to anything, so no new limit is sure to lower the line. */
  private Code maskTimer() {
    return scope
        .code()
        .constant(first, Cause.TIMER_INTERRUPT.line())
        .csr(Op.CSRRC, ZERO, Csr.MIE, first);
  }

  /** Halving its priority soon silences a source, without knowing how to satisfy it. */
  private Code demoteSource() {
    return claimAndComplete(scope.code())
        .immediate(Op.SLLI, second, second, 2)
        .constant(first, scope.addresses.plicPriorities)
        .register(Op.ADD, first, first, second)
        .immediate(Op.LW, second, first, 0)
        .immediate(Op.SRLI, second, second, 1)
        .store(Op.SW, second, first, 0);
  }

  /** Leaves the source's number in {@link #second}. */
  private Code claimAndComplete(Code code) {
    code.constant(first, scope.addresses.plicClaim).immediate(Op.LW, second, first, 0);
    return code.store(Op.SW, second, first, 0);
  }

  private Code choose(Cause cause, Code ifSo, Code otherwise) {
    ifSo.word(Op.JAL.encode(ZERO, 0, 0, 4 + otherwise.size()));
    Code code = scope.code().constant(second, cause.mcause() & 31);
    return code.branchOver(Op.BNE, first, second, ifSo).append(otherwise);
  }

  private Code load(Code code, int register, int address) {
    return code.immediate(Op.LW, register, data, address - Layout.DATA);
  }

  private Code store(Code code, int register, int address) {
    return code.store(Op.SW, register, data, address - Layout.DATA);
  }
}
