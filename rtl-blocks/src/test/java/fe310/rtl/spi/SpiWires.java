package fe310.rtl.spi;

import fe310.rtl.testing.Rig;
import fe310.rtl.testing.Rig.Trace;
import java.util.ArrayDeque;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** The far side of an SPI master's pins: it records them, and answers through the input delay. */
final class SpiWires {
  static final int SCKDIV = 0x00;
  static final int SCKMODE = 0x04;
  static final int CSID = 0x10;
  static final int CSDEF = 0x14;
  static final int CSMODE = 0x18;
  static final int DELAY0 = 0x28;
  static final int DELAY1 = 0x2C;
  static final int FMT = 0x40;
  static final int TXDATA = 0x48;
  static final int RXDATA = 0x4C;
  static final int TXMARK = 0x50;
  static final int FCTRL = 0x60;
  static final int FFMT = 0x64;
  static final int IE = 0x70;

  final Trace sck;
  final Trace cs;
  final Trace enables;

  /** The driven lanes at each rising SCK edge, a hexadecimal digit each; "-" if none is driven. */
  final StringBuilder sent = new StringBuilder();

  /** The levels of the data pads, asked for after each clock edge. */
  IntSupplier pads = () -> 0;

  private final Rig<Spi> rig;
  private final ArrayDeque<Integer> onTheWay = new ArrayDeque<>();
  private boolean sckWasHigh;

  SpiWires(Rig<Spi> rig) {
    this.rig = rig;
    sck = rig.trace(rig.dut.pins.sck);
    cs = rig.trace(rig.dut.pins.cs);
    enables = rig.trace(rig.dut.pins.dqEnable);
    rig.afterEachEdge(this::follow);
  }

  /** Edges from {@code first} to {@code last}, evenly spaced. */
  static List<Integer> every(int spacing, int first, int last) {
    return IntStream.iterate(first, edge -> edge <= last, edge -> edge + spacing).boxed().toList();
  }

  private void follow() {
    SpiPins pins = rig.dut.pins;
    boolean sckIsHigh = rig.bench.peek(pins.sck);
    if (sckIsHigh && !sckWasHigh) {
      int driven = rig.peek(pins.dqEnable);
      sent.append(driven == 0 ? "-" : "%X".formatted(driven & rig.peek(pins.dqOut)));
    }
    sckWasHigh = sckIsHigh;

    onTheWay.add(pads.getAsInt());
    if (onTheWay.size() > SpiPins.INPUT_STAGES) {
      rig.bench.poke(pins.dqIn, onTheWay.remove());
    }
  }
}
