package fe310.model.internal.isa;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The control and status registers that have a name of their own. */
public enum Csr {
  MSTATUS(0x300, Check.ALWAYS),
  MISA(0x301),
  MEDELEG(0x302),
  MIDELEG(0x303),
  MIE(0x304, Check.ALWAYS),
  MTVEC(0x305, Check.ALWAYS),
  MSCRATCH(0x340, Check.ALWAYS),
  MEPC(0x341, Check.ALWAYS),
  MCAUSE(0x342, Check.ALWAYS),
  MTVAL(0x343, Check.ALWAYS),
  MIP(0x344),
  TSELECT(0x7A0),
  TDATA1(0x7A1),
  TDATA2(0x7A2),
  TDATA3(0x7A3),
  DCSR(0x7B0, Check.ALWAYS),
  DPC(0x7B1, Check.ALWAYS),
  DSCRATCH(0x7B2, Check.ALWAYS),
  MCYCLE(0xB00),
  MINSTRET(0xB02),
  MCYCLEH(0xB80),
  MINSTRETH(0xB82),
  MVENDORID(0xF11),
  MARCHID(0xF12),
  MIMPID(0xF13),
  MHARTID(0xF14),
  MCOUNTEREN(0x306, Check.ALWAYS, Part.USER_MODE),
  MHPMEVENT3(0x323, Check.ALWAYS, Part.EVENT_COUNTERS),
  MHPMEVENT4(0x324, Check.ALWAYS, Part.EVENT_COUNTERS),
  PMPCFG0(0x3A0, Check.ALWAYS, Part.PMP),
  PMPCFG1(0x3A1, Check.ALWAYS, Part.PMP),
  PMPCFG2(0x3A2, Check.ALWAYS, Part.PMP),
  PMPCFG3(0x3A3, Check.ALWAYS, Part.PMP),
  PMPADDR0(0x3B0, Check.ALWAYS, Part.PMP),
  PMPADDR1(0x3B1, Check.ALWAYS, Part.PMP),
  PMPADDR2(0x3B2, Check.ALWAYS, Part.PMP),
  PMPADDR3(0x3B3, Check.ALWAYS, Part.PMP),
  PMPADDR4(0x3B4, Check.ALWAYS, Part.PMP),
  PMPADDR5(0x3B5, Check.ALWAYS, Part.PMP),
  PMPADDR6(0x3B6, Check.ALWAYS, Part.PMP),
  PMPADDR7(0x3B7, Check.ALWAYS, Part.PMP),
  PMPADDR8(0x3B8, Check.ALWAYS, Part.PMP),
  PMPADDR9(0x3B9, Check.ALWAYS, Part.PMP),
  PMPADDR10(0x3BA, Check.ALWAYS, Part.PMP),
  PMPADDR11(0x3BB, Check.ALWAYS, Part.PMP),
  PMPADDR12(0x3BC, Check.ALWAYS, Part.PMP),
  PMPADDR13(0x3BD, Check.ALWAYS, Part.PMP),
  PMPADDR14(0x3BE, Check.ALWAYS, Part.PMP),
  PMPADDR15(0x3BF, Check.ALWAYS, Part.PMP),
  MHPMCOUNTER3(0xB03, Check.WHEN_READ, Part.EVENT_COUNTERS),
  MHPMCOUNTER4(0xB04, Check.WHEN_READ, Part.EVENT_COUNTERS),
  MHPMCOUNTER3H(0xB83, Check.WHEN_READ, Part.EVENT_COUNTERS),
  MHPMCOUNTER4H(0xB84, Check.WHEN_READ, Part.EVENT_COUNTERS),
  CYCLE(0xC00, Check.WHEN_READ, Part.USER_MODE),
  INSTRET(0xC02, Check.WHEN_READ, Part.USER_MODE),
  HPMCOUNTER3(0xC03, Check.WHEN_READ, Part.USER_MODE),
  HPMCOUNTER4(0xC04, Check.WHEN_READ, Part.USER_MODE),
  CYCLEH(0xC80, Check.WHEN_READ, Part.USER_MODE),
  INSTRETH(0xC82, Check.WHEN_READ, Part.USER_MODE),
  HPMCOUNTER3H(0xC83, Check.WHEN_READ, Part.USER_MODE),
  HPMCOUNTER4H(0xC84, Check.WHEN_READ, Part.USER_MODE);

  /** The part of a hart that brings a register. */
  public enum Part {
    BASE,
    USER_MODE,
    PMP,
    EVENT_COUNTERS
  }

  /** When lockstep compares a register. */
  private enum Check {
    WHEN_READ,
    ALWAYS
  }

  /** The registers whose values every retirement reports, in that order. */
  public static final List<Csr> REPORTED =
      Arrays.stream(values()).filter(csr -> csr.check == Check.ALWAYS).toList();

  private static final @Nullable Csr[] BY_NUMBER = new Csr[1 << 12];
  private static final int[] REPORT_INDEX_BY_NUMBER = new int[BY_NUMBER.length];

  static {
    for (Csr csr : values()) {
      BY_NUMBER[csr.number] = csr;
      REPORT_INDEX_BY_NUMBER[csr.number] = REPORTED.indexOf(csr);
    }
  }

  private final int number;
  private final Check check;
  private final Part part;

  Csr(int number) {
    this(number, Check.WHEN_READ);
  }

  Csr(int number, Check check) {
    this(number, check, Part.BASE);
  }

  Csr(int number, Check check, Part part) {
    this.part = part;
    this.number = number;
    this.check = check;
  }

  public static @Nullable Csr at(int number) {
    return BY_NUMBER[number];
  }

  public static Csr pmpConfig(int index) {
    return Objects.requireNonNull(at(PMPCFG0.number + index));
  }

  public static Csr pmpAddress(int index) {
    return Objects.requireNonNull(at(PMPADDR0.number + index));
  }

  /** Whether the number is that of a half of a counter, or of user mode's view of one. */
  public static boolean isCounter(int number) {
    int group = number & ~0x9F;
    return group == MCYCLE.number || group == CYCLE.number;
  }

  public Part part() {
    return part;
  }

  /** Its place in {@link #REPORTED}, or -1. */
  public int reportIndex() {
    return REPORT_INDEX_BY_NUMBER[number];
  }

  public int number() {
    return number;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
