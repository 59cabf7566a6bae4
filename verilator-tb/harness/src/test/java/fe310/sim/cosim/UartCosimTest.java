package fe310.sim.cosim;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.model.internal.device.Generation;
import fe310.model.internal.device.uart.UartModel;
import fe310.rtl.uart.Uart;
import fe310.sim.Atomic;
import fe310.sim.Bench;
import fe310.sim.BlockCosim;
import fe310.sim.Simulator;
import fe310.sim.cosim.SerialLine.Kind;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UartCosimTest {
  private static final int DEPTH = 8;
  private static final Simulator<Uart> UART = Simulator.of(() -> new Uart(DEPTH));

  private static final int TXDATA = 0x00;
  private static final int RXDATA = 0x04;
  private static final int TXCTRL = 0x08;
  private static final int RXCTRL = 0x0C;
  private static final int IE = 0x10;
  private static final int IP = 0x14;
  private static final int DIV = 0x18;
  private static final int[] REGISTERS = {TXDATA, RXDATA, TXCTRL, RXCTRL, IE, IP, DIV};

  private static final List<Kind> TRAFFIC =
      List.of(Kind.FRAMES, Kind.FRAMES, Kind.NOISE, Kind.NOISE, Kind.GLITCHES, Kind.BREAK);

  /** Below this divisor the receiver's behaviour is not defined. */
  private static final int LEAST_RX_DIV = 15;

  @Test
  void followsItsModel() {
    try (var bench = UART.start()) {
      run(bench, new UartModel(DEPTH, Generation.G000), 1);
    }
  }

  @Test
  void followsItsModelWithTheSmallestFifosAndTheG002sDivisor() {
    try (var bench = Bench.of(() -> new Uart(2, 3))) {
      run(bench, new UartModel(2, Generation.G002), 3);
    }
  }

  @Test
  void followsItsModelAtTheSlowestRate() {
    var model = new UartModel(DEPTH, Generation.G000);
    try (var bench = UART.start();
        var cosim = new BlockCosim(bench, bench.dut().bus, model, 2)) {
      var session = new Session(bench, model, cosim);
      cosim.bus().write(DIV, 0xFFFF);
      cosim.bus().write(TXCTRL, 1);
      cosim.bus().write(RXCTRL, 1);
      cosim.bus().write(TXDATA, 0x55);
      session.line.play(Kind.BREAK, 0);
      cosim.idle(0x1_0000);
      session.line.play(Kind.NOISE, 0);
      cosim.idle(9 * 0x1_0000);
      assertThat(cosim.bus().read(RXDATA)).as("a byte has come").isNotNegative();
    }
  }

  static void run(Bench<Uart> bench, UartModel model, long seed) {
    try (var cosim = new BlockCosim(bench, bench.dut().bus, model, seed)) {
      var session = new Session(bench, model, cosim);
      for (int round = 0; round < 40; round++) {
        if (round % 10 == 0) {
          cosim.reset();
          IntStream.of(REGISTERS).forEach(cosim.bus()::read);
        }
        session.transmitFast();
        session.receive();
      }
    }
  }

  private static final class Session {
    private final UartModel model;
    private final BlockCosim cosim;
    private final Draws draw;
    private final SerialLine line;

    Session(Bench<Uart> bench, UartModel model, BlockCosim cosim) {
      this.model = model;
      this.cosim = cosim;
      draw = new Draws(cosim.random());
      line = new SerialLine(draw);
      Uart uart = bench.dut();
      cosim.watch("tx", uart.tx, () -> model.outputs() >> 1);
      cosim.watch("the interrupt", uart.interrupt, model::interrupts);
      cosim.beforeEachEdge(
          () -> {
            boolean high = line.next();
            bench.poke(uart.rx, high);
            model.setInputs(high ? 1 : 0);
          });
    }

    /** With the receiver's line at rest, the divisor may be anything and change at any time. */
    void transmitFast() {
      cosim.bus().write(DIV, draw.below(4));
      int writeOdds = draw.oneOf(2, 4, 16);
      for (int step = 0; step < 150; step++) {
        if (draw.oneIn(writeOdds)) {
          queueByte();
        } else if (draw.oneIn(12)) {
          cosim.bus().write(DIV, draw.oneOf(2, 4), draw.word() << Short.SIZE | draw.below(5));
          cosim.bus().write(DIV + draw.below(4), 1, draw.word());
        } else {
          touchSettings();
        }
      }
    }

    void receive() {
      int div = draw.oneIn(6) ? draw.between(48, 300) : draw.between(LEAST_RX_DIV, 35);
      cosim.bus().write(DIV, div);
      cosim.bus().write(RXCTRL, draw.word() | 1);
      int readOdds = draw.oneOf(3, 40, 200);
      for (int step = 0; step < 500; step++) {
        if (step % 125 == 0) {
          line.play(TRAFFIC.get(draw.below(TRAFFIC.size())), div + 1);
        }
        cosim.approachEvent(div);
        if (draw.oneIn(readOdds)) {
          cosim.randomAccess(RXDATA, draw.word());
        } else if (draw.oneIn(12)) {
          queueByte();
        } else if (draw.oneIn(3)) {
          touchSettings();
        }
      }
      line.play(Kind.IDLE, 0);
      do {
        cosim.idle(8);
      } while (model.isReceiving());
      for (int left = draw.oneOf(0, 9, 9); left > 0; left--) {
        cosim.bus().read(RXDATA);
      }
    }

    private void queueByte() {
      int data = draw.word() >>> draw.oneOf(0, 1, 1, 1);
      if (draw.oneIn(4)) {
        cosim.atomic(Atomic.OR, TXDATA, data);
      } else {
        cosim.randomWrite(TXDATA, data);
      }
    }

    private void touchSettings() {
      int mostlyEnabled = draw.word() | (draw.oneIn(8) ? 0 : 1);
      switch (draw.below(8)) {
        case 0 -> cosim.randomAccess(TXCTRL, mostlyEnabled);
        case 1 -> cosim.randomAccess(RXCTRL, mostlyEnabled);
        case 2 -> cosim.randomAccess(IE, draw.word());
        case 3, 4 -> cosim.randomAccess(IP, draw.word());
        case 5 -> cosim.randomRead(draw.oneOf(TXDATA, DIV));
        case 6 -> cosim.randomAccess(draw.strayOffset(12, REGISTERS), draw.word());
        default -> cosim.approachEvent(8);
      }
    }
  }
}
