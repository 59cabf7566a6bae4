package fe310.sim.internal.lockstep;

import fe310.model.internal.checker.Deliveries;
import fe310.model.internal.diagnosis.Wording;
import fe310.model.internal.hart.Event;
import fe310.model.internal.hart.Hart;
import fe310.model.internal.isa.Instruction;
import java.util.Arrays;

/** Decides whether the instruction that the RTL ran is one that it could have fetched. */
final class FetchCheck {
  /** No instruction has an odd address. */
  private static final long NO_FETCH = -1;

  private final Hart hart;
  private final ItimCheck itim;
  private final UndefinedState undefined;
  private final Deliveries deliveries;
  private final Wording wording;
  private final StaleCode staleCode = new StaleCode();
  private final Deliveries.CodeListener refills = staleCode::remember;

  /** Addresses with their bits. What was legal once stays so until FENCE.I, as stale code. */
  private final long[] approved = new long[1 << 12];

  FetchCheck(
      Hart hart, UndefinedState undefined, ItimCheck itim, Deliveries deliveries, Wording wording) {
    this.hart = hart;
    this.itim = itim;
    this.undefined = undefined;
    this.deliveries = deliveries;
    this.wording = wording;
    invalidate();
  }

  /** After FENCE.I or a reset, only what memory now holds may run. */
  void invalidate() {
    Arrays.fill(approved, NO_FETCH);
    staleCode.clear();
    itim.settle();
  }

  /** Notes what the flash, the OTP and the debug module have given to the cache up to a cycle. */
  void noteRefills(long cycle) {
    deliveries.passOn(cycle, refills);
  }

  /** For the DTIM and the ITIM. */
  void beforeStore(int address) {
    staleCode.remember(address, hart.codeWord(address));
  }

  /** The RTL's instruction if it may have fetched that, else the one in memory. */
  int instructionFor(RtlEvent rtl) {
    int slot = (rtl.pc >>> 1) & (approved.length - 1);
    long fetch = (long) rtl.pc << 32 | Integer.toUnsignedLong(rtl.instruction);
    if (approved[slot] == fetch) {
      return rtl.instruction;
    }
    if (!allows(rtl)) {
      return hart.instructionInMemory();
    }
    if (rtl.kind == Event.Kind.RETIRED) {
      approved[slot] = fetch;
    }
    return rtl.instruction;
  }

  private boolean allows(RtlEvent rtl) {
    int length = Instruction.lengthOf(rtl.instruction);
    if (rtl.kind == Event.Kind.RETIRED) {
      undefined.adopt(rtl.pc, length, rtl.instruction);
    }
    return allows(rtl.pc, rtl.instruction & 0xFFFF)
        && (length == 2 || allows(rtl.pc + 2, rtl.instruction >>> 16));
  }

  Mismatch wrongInstruction(RtlEvent rtl, int expected) {
    return new Mismatch(
        "the RTL ran an instruction that memory has not held since the last FENCE.I",
        describe(rtl.instruction, rtl.pc),
        describe(expected, rtl.pc));
  }

  private String describe(int bits, int pc) {
    return Wording.hex(bits) + "  " + wording.instruction(bits, pc);
  }

  private boolean allows(int address, int halfword) {
    return hart.config().regionAt(address).executable()
        && (StaleCode.halfOf(hart.codeWord(address), address) == halfword
            || staleCode.allows(address, halfword)
            || itim.mayFetchAnything(address)
            || undefined.covers(address)
            || undefined.covers(address + 1));
  }
}
