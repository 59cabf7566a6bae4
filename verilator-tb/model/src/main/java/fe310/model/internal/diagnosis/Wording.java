package fe310.model.internal.diagnosis;

import fe310.model.internal.hart.Cause;
import fe310.model.internal.hart.Event;
import fe310.model.internal.hart.Fault;
import fe310.model.internal.hart.Lanes;
import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Decoder;
import fe310.model.internal.isa.Disassembler;
import fe310.model.internal.isa.Instruction;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Puts addresses and events into words, for traces and reports. */
public final class Wording {
  private static final HexFormat HEX = HexFormat.of();

  // Where the columns of a trace line start; the cycle is right-aligned before them.
  private static final int PC_COLUMN = 12;
  private static final int TEXT_COLUMN = 32;
  private static final int EFFECT_COLUMN = 60;
  private static final int SYMBOL_COLUMN = 96;

  private final Decoder decoder = Decoder.withEveryFeature();
  private final IntFunction<String> symbols;
  private final Function<Fault, List<String>> notes;

  /**
   * @param symbols names an address, or gives the empty string
   * @param notes gives the lines that lead from a trap to its cause
   */
  public Wording(IntFunction<String> symbols, Function<Fault, List<String>> notes) {
    this.symbols = symbols;
    this.notes = notes;
  }

  public static String hex(int value) {
    return "0x" + HEX.toHexDigits(value);
  }

  /** Such as {@code 0x20400012 <main+0x12>}. */
  public String place(int address) {
    String symbol = symbols.apply(address);
    return symbol.isEmpty() ? hex(address) : hex(address) + " <" + symbol + ">";
  }

  public String instruction(int bits, int pc) {
    return Disassembler.text(decoder.decode(bits), pc);
  }

  /** A sentence, then an indented line for each thing that is known about the trap. */
  public String fault(Fault fault) {
    String cause = Cause.describe(fault.mcause());
    if (fault.isInterrupt()) {
      return "%s at %s (mcause %s).".formatted(cause, place(fault.pc()), hex(fault.mcause()));
    }
    var text = new StringBuilder(cause + " at " + place(fault.pc()));
    text.append(fault.inUserMode() && !fault.isCall() ? " in user mode" : "");
    text.append(" (mcause %d, mtval %s).".formatted(fault.mcause(), hex(fault.mtval())));
    if (!fault.is(Cause.FETCH_ACCESS_FAULT)) {
      text.append("\n  instruction: ").append(instruction(fault.instruction(), fault.pc()));
    }
    notes.apply(fault).forEach(note -> text.append("\n  ").append(note));
    return text.toString();
  }

  /** One line of a trace: cycle, pc, encoding, instruction, effects and symbol. */
  public String line(Event event) {
    String cycle = event.cycle + "  ";
    var line = new StringBuilder(" ".repeat(Math.max(0, PC_COLUMN - cycle.length())));
    line.append(cycle).append(HEX.toHexDigits(event.pc));
    if (hasInstruction(event)) {
      boolean isShort = Instruction.lengthOf(event.instruction) == 2;
      line.append("  ").append(HEX.toHexDigits(event.instruction, isShort ? 4 : 8));
      padTo(line, TEXT_COLUMN).append(instruction(event.instruction, event.pc));
    }
    padTo(line, EFFECT_COLUMN).append(event.inUserMode ? effects(event).strip() : effects(event));
    if (event.inUserMode) {
      padTo(line, EFFECT_COLUMN).append("(user)");
    }
    return padTo(line, SYMBOL_COLUMN).append(symbols.apply(event.pc)).toString().stripTrailing();
  }

  private static boolean hasInstruction(Event event) {
    return switch (event.kind) {
      case RETIRED -> true;
      case EXCEPTION -> event.csr(Csr.MCAUSE) != Cause.FETCH_ACCESS_FAULT.mcause();
      case INTERRUPT -> false;
    };
  }

  /** Where a trap or interrupt went, and why. */
  public static String trap(Event event) {
    if (event.debugMode) {
      return "debug mode, dcsr=" + HEX.toHexDigits(event.csr(Csr.DCSR));
    }
    String cause = Cause.describe(event.csr(Csr.MCAUSE));
    int mtval = event.csr(Csr.MTVAL);
    return mtval == 0 ? cause : cause + ", mtval=" + HEX.toHexDigits(mtval);
  }

  private String effects(Event event) {
    if (event.kind != Event.Kind.RETIRED) {
      return "trap: " + trap(event);
    }
    var text = new StringBuilder();
    if (event.rd != 0) {
      text.append(Disassembler.register(event.rd)).append('=');
      text.append(HEX.toHexDigits(event.rdValue)).append(' ');
    }
    if (event.accessesMemory()) {
      text.append('[').append(HEX.toHexDigits(event.byteAddress())).append(']');
    }
    if (event.writeMask != 0) {
      int value = event.writeData >>> Lanes.shift(event.byteAddress());
      text.append('=').append(HEX.toHexDigits(value, 2 * Integer.bitCount(event.writeMask)));
    }
    Instruction instruction = decoder.decode(event.instruction);
    Csr csr = instruction.writesCsr() ? Csr.at(instruction.immediate()) : null;
    if (csr != null && Csr.REPORTED.contains(csr)) {
      text.append(csr).append('=').append(HEX.toHexDigits(event.csr(csr)));
    }
    return text.toString();
  }

  private static StringBuilder padTo(StringBuilder line, int column) {
    return line.append(" ".repeat(Math.max(1, column - line.length())));
  }
}
