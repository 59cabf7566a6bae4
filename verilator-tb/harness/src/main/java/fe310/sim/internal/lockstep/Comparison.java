package fe310.sim.internal.lockstep;

import static fe310.model.internal.diagnosis.Wording.hex;

import fe310.model.internal.diagnosis.Wording;
import fe310.model.internal.hart.Event;
import fe310.model.internal.hart.HartConfig;
import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Disassembler;
import fe310.model.internal.isa.Feature;
import java.util.Arrays;

/** Compares what the RTL and the model did in one step. Causes are looked at before effects. */
final class Comparison {
  /** Follows an input, which may have moved between the event's start and its end. */
  private static final int DCSR_DEBUGINT = 1 << 5;

  private final int looseDcsrBits;

  Comparison(HartConfig config) {
    looseDcsrBits = config.has(Feature.DEBUG_0_13) ? 0 : DCSR_DEBUGINT;
  }

  void requireSame(Event rtl, Event model) {
    if (rtl.inUserMode != model.inUserMode) {
      throw new Mismatch("the privilege mode differs", mode(rtl), mode(model));
    }
    compareOutcome(rtl, model);
    compareMemoryAccess(rtl, model);
    compareRegisterWrite(rtl, model);
    if (!Arrays.equals(rtl.csrs, model.csrs)) {
      compareCsrs(rtl, model);
    }
    if (rtl.nextPc != model.nextPc) {
      throw new Mismatch("the next pc differs", rtl.nextPc, model.nextPc);
    }
  }

  private static String mode(Event event) {
    return event.inUserMode ? "user" : "machine";
  }

  private static void compareOutcome(Event rtl, Event model) {
    if (rtl.kind != model.kind) {
      String what =
          rtl.kind == Event.Kind.RETIRED
              ? "the RTL missed a trap"
              : "the RTL trapped for no reason";
      throw new Mismatch(what, outcome(rtl), outcome(model));
    }
    if (rtl.debugMode != model.debugMode) {
      throw new Mismatch("only one side is in debug mode", outcome(rtl), outcome(model));
    }
    if (rtl.kind != Event.Kind.RETIRED && rtl.csr(Csr.MCAUSE) != model.csr(Csr.MCAUSE)) {
      throw new Mismatch("the cause of the trap differs", outcome(rtl), outcome(model));
    }
  }

  static String outcome(Event event) {
    if (event.kind == Event.Kind.RETIRED) {
      return event.debugMode ? "retired, in debug mode" : "retired";
    }
    return Wording.trap(event);
  }

  private static void compareMemoryAccess(Event rtl, Event model) {
    if (rtl.address != model.address
        || rtl.readMask != model.readMask
        || rtl.writeMask != model.writeMask) {
      throw new Mismatch("the memory access differs", access(rtl), access(model));
    }
    if (rtl.writeData != model.writeData) {
      String what = "the data stored to " + hex(rtl.byteAddress()) + " differs";
      throw new Mismatch(what, rtl.writeData, model.writeData);
    }
  }

  private static String access(Event event) {
    if (!event.accessesMemory()) {
      return "none";
    }
    return "reads %d and writes %d bytes at %s"
        .formatted(
            Integer.bitCount(event.readMask),
            Integer.bitCount(event.writeMask),
            hex(event.byteAddress()));
  }

  private static void compareRegisterWrite(Event rtl, Event model) {
    if (rtl.rd != model.rd) {
      throw new Mismatch("the register written differs", register(rtl.rd), register(model.rd));
    }
    if (rtl.rdValue != model.rdValue) {
      String what =
          rtl.readMask == 0
              ? "the value written to " + register(rtl.rd)
              : "the value loaded into " + register(rtl.rd) + " from " + hex(rtl.byteAddress());
      throw new Mismatch(what + " differs", rtl.rdValue, model.rdValue);
    }
  }

  private static String register(int index) {
    return index == 0 ? "none" : Disassembler.register(index);
  }

  private void compareCsrs(Event rtl, Event model) {
    for (int i = 0; i < rtl.csrs.length; i++) {
      int difference = rtl.csrs[i] ^ model.csrs[i];
      if (difference != 0 && (Csr.REPORTED.get(i) != Csr.DCSR || difference != looseDcsrBits)) {
        throw new Mismatch(Csr.REPORTED.get(i) + " differs afterwards", rtl.csrs[i], model.csrs[i]);
      }
    }
  }
}
