package fe310.model.internal.checker;

import java.util.Locale;

/** The levels that lockstep follows: the chip's ports, its interrupt lines and two crossings. */
public enum Port {
  GPIO_I(32, Role.INPUT),
  QSPI0_DQ_I(4, Role.INPUT),
  LFCLK(1, Role.INPUT),
  ERST_N(1, Role.INPUT),
  DWAKEUP_N(1, Role.INPUT),
  JTAG_TCK(1, Role.INPUT),
  JTAG_TMS(1, Role.INPUT),
  JTAG_TDI(1, Role.INPUT),

  /** Changes as a request of the debugger reaches the debug module. */
  DEBUG_REQUESTS(1, Role.TIME),
  /** Changes as the answer reaches the JTAG side. */
  DEBUG_ANSWERS(1, Role.TIME),
  /** With debug 0.13 it is compared as well. */
  DEBUGGER_RESET(1, Role.TIME),

  CORE_RESET(1, Role.OUTPUT),
  PMU_OUT(2, Role.OUTPUT),
  QSPI0_CS_N(1, Role.OUTPUT),
  QSPI0_SCK(1, Role.OUTPUT),
  QSPI0_DQ_OE(4, Role.OUTPUT),
  QSPI0_DQ_O(4, Role.OUTPUT),
  JTAG_TDO_OE(1, Role.OUTPUT),
  JTAG_TDO(1, Role.OUTPUT),
  GPIO_OE(32, Role.OUTPUT),
  GPIO_O(32, Role.OUTPUT),
  GPIO_IE(32, Role.OUTPUT),
  GPIO_PUE(32, Role.OUTPUT),
  GPIO_DS(32, Role.OUTPUT),
  PRCI_HFROSCDIV(6, Role.OUTPUT),
  PRCI_HFROSCTRIM(5, Role.OUTPUT),
  PRCI_HFROSCEN(1, Role.OUTPUT),
  PRCI_HFXOSCEN(1, Role.OUTPUT),
  PRCI_PLLR(3, Role.OUTPUT),
  PRCI_PLLF(6, Role.OUTPUT),
  PRCI_PLLQ(2, Role.OUTPUT),
  PRCI_PLLSEL(1, Role.OUTPUT),
  PRCI_PLLREFSEL(1, Role.OUTPUT),
  PRCI_PLLBYPASS(1, Role.OUTPUT),
  PRCI_PLLOUTDIV(6, Role.OUTPUT),
  PRCI_PLLOUTDIVBY1(1, Role.OUTPUT),

  SOFTWARE_INTERRUPT(1, Role.INTERRUPT),
  TIMER_INTERRUPT(1, Role.INTERRUPT),
  EXTERNAL_INTERRUPT(1, Role.INTERRUPT),
  DEBUG_INTERRUPT(1, Role.INTERRUPT),

  // The PLIC's sources by their ids, 32 a word.
  PLIC_SOURCES0(32, Role.INTERRUPT),
  PLIC_SOURCES1(32, Role.INTERRUPT),
  PLIC_SOURCES2(32, Role.INTERRUPT),
  PLIC_SOURCES3(32, Role.INTERRUPT);

  /** What lockstep does with a level. */
  public enum Role {
    /** Gives it to the models. */
    INPUT,
    /** Takes the moment of each change from the RTL. */
    TIME,
    /** Compares it. */
    OUTPUT,
    /** Compares it. */
    INTERRUPT
  }

  private final int width;
  private final Role role;

  Port(int width, Role role) {
    this.width = width;
    this.role = role;
  }

  public int width() {
    return width;
  }

  public Role role() {
    return role;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
