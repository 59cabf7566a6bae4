package fe310.model.internal.isa;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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
  MHARTID(0xF14);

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

  Csr(int number) {
    this(number, Check.WHEN_READ);
  }

  Csr(int number, Check check) {
    this.number = number;
    this.check = check;
  }

  public static @Nullable Csr at(int number) {
    return BY_NUMBER[number];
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
