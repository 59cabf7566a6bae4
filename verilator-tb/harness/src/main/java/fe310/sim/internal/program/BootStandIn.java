package fe310.sim.internal.program;

import static fe310.rtl.internal.asm.Register.T0;
import static fe310.rtl.internal.asm.Register.T1;

import fe310.rtl.internal.asm.Assembler;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.Peripheral;
import fe310.soc.internal.ConsoleUart;
import fe310.soc.internal.variant.AddressMap;
import fe310.soc.internal.variant.Variants;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.OptionalInt;

/**
 * What the flash holds in place of a board's boot loader: a jump to the program. On a Rev B it
 * first leaves what programs expect of the real one: the crystal selected, and the console enabled
 * both ways on its pins.
 */
public final class BootStandIn {
  private static final int BAUD = 115_200;
  private static final int PLLCFG = 0x08;
  private static final int CRYSTAL_THROUGH_BYPASS = 0x7_0000;
  private static final int TXCTRL = 0x08;
  private static final int RXCTRL = 0x0C;
  private static final int DIV = 0x18;
  private static final int IOF_EN = 0x38;
  private static final int IOF_SEL = 0x3C;

  private final int[] setUp;

  /** A chip that boots from elsewhere than the start of its flash has no boot loader to miss. */
  public BootStandIn(ChipConfig chip, int bootAddress) {
    var code = new Assembler(0);
    if (Variants.of(chip).board().setsUpConsole() && bootAddress == Placement.FLASH_BASE) {
      AddressMap map = Variants.mapOf(chip);
      store(code, map.prci().base(), PLLCFG, CRYSTAL_THROUGH_BYPASS);
      ConsoleUart.of(chip).ifPresent(uart -> startConsole(code, uart, chip));
    }
    setUp = code.assemble();
  }

  private static void startConsole(Assembler code, Peripheral uart, ChipConfig chip) {
    long gpio = Variants.mapOf(chip).gpio().base();
    int pins = (int) uart.pins().mask();
    store(code, uart.address(), DIV, (int) ((chip.clockHz() + BAUD / 2) / BAUD - 1));
    code.li(T1, 1).sw(T1, TXCTRL, T0).sw(T1, RXCTRL, T0);
    if (uart.pins().iof() == 1) {
      store(code, gpio, IOF_SEL, pins);
    }
    store(code, gpio, IOF_EN, pins);
  }

  /** Leaves the block's address in {@code t0}. */
  private static void store(Assembler code, long block, int offset, int value) {
    code.lui(T0, (int) (block >> 12)).li(T1, value).sw(T1, offset, T0);
  }

  public int bytes() {
    return setUp.length * Integer.BYTES + FarJump.BYTES;
  }

  ByteBuffer to(int target) {
    ByteBuffer code = ByteBuffer.allocate(bytes()).order(ByteOrder.LITTLE_ENDIAN);
    for (int word : setUp) {
      code.putInt(word);
    }
    return code.put(FarJump.to(target)).flip();
  }

  /** Where {@link #bytes} bytes lead, if they are this stand-in. */
  public OptionalInt target(byte[] code) {
    ByteBuffer words = ByteBuffer.wrap(code).order(ByteOrder.LITTLE_ENDIAN);
    for (int word : setUp) {
      if (words.getInt() != word) {
        return OptionalInt.empty();
      }
    }
    return FarJump.target(words.getInt(), words.getInt());
  }
}
