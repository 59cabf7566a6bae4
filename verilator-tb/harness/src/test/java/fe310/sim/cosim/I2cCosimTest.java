package fe310.sim.cosim;

import static fe310.model.internal.device.i2c.I2cModel.SCL;
import static fe310.model.internal.device.i2c.I2cModel.SDA;
import static org.assertj.core.api.Assertions.assertThat;

import fe310.model.device.Access;
import fe310.model.internal.device.i2c.I2cModel;
import fe310.rtl.i2c.I2c;
import fe310.sim.Bench;
import fe310.sim.BlockCosim;
import fe310.sim.Simulator;
import fe310.sim.internal.regress.I2cPeer;
import fe310.sim.internal.regress.program.Dice;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class I2cCosimTest {
  private static final Simulator<I2c> I2C = Simulator.of(I2c::new);

  private static final int PRERLO = 0x00;
  private static final int PRERHI = 0x04;
  private static final int CTR = 0x08;
  private static final int TXR_RXR = 0x0C;
  private static final int CR_SR = 0x10;
  private static final int[] REGISTERS = {PRERLO, PRERHI, CTR, TXR_RXR, CR_SR};

  private static final int EN = 0x80;
  private static final int IF = 1;
  private static final int[] COMMANDS = {0x90, 0x90, 0x10, 0x50, 0x20, 0x68, 0x40, 0xC0, 0xB0};

  @Test
  void followsItsModelAmongSlavesAndRivals() {
    var model = new I2cModel();
    try (var bench = I2C.start();
        var cosim = new BlockCosim(bench, bench.dut().bus, model, 1)) {
      var session = new Session(bench, model, cosim);
      for (int round = 0; round < 60; round++) {
        if (round % 10 == 0) {
          cosim.reset();
          IntStream.of(REGISTERS).forEach(cosim.bus()::read);
        }
        session.configure(round % 6 == 5 ? round % 4 : session.draw.between(4, 13));
        for (int command = 0; command < 20; command++) {
          session.runCommand();
        }
      }
      assertThat(session.endings)
          .as("acknowledged, not acknowledged, stopped and lost")
          .contains(0x41, 0xC1, 0x01, 0x61);
      assertThat(session.stretchedCycles).isGreaterThan(1000);
    }
  }

  @Test
  void followsItsModelAtEveryWidthOfThePrescaler() {
    var model = new I2cModel();
    try (var bench = I2C.start();
        var cosim = new BlockCosim(bench, bench.dut().bus, model, 2)) {
      var session = new Session(bench, model, cosim);
      session.hasPeer = false;
      for (int bit = 3; bit < Short.SIZE; bit++) {
        int tick = (1 << bit) + 1;
        session.configure(tick - 1);
        cosim.bus().write(CR_SR, 0x90);
        cosim.idle(4L * tick);
        for (int look = 0; look < 8; look++) {
          cosim.approachEvent(tick / 4);
          cosim.bus().read(CR_SR);
        }
        assertThat(cosim.bus().read(CR_SR) & 0x40).as("BUSY").isNotZero();
      }
    }
  }

  private static final class Session {
    private final I2cModel model;
    private final BlockCosim cosim;
    private final Draws draw;
    private final Set<Integer> endings = new HashSet<>();

    /** The three flip-flops of the GPIO block. */
    private final Queue<Integer> synchronizer = new ArrayDeque<>(List.of(0, 0, 0));

    private I2cPeer peer;
    private boolean hasPeer = true;
    private long cycle;
    private int stretchedCycles;

    Session(Bench<I2c> bench, I2cModel model, BlockCosim cosim) {
      this.model = model;
      this.cosim = cosim;
      draw = new Draws(cosim.random());
      peer = new I2cPeer(new Dice(draw.word()));
      I2c i2c = bench.dut();
      cosim.watch("sdaLow", i2c.sdaLow, () -> model.outputEnables() / SDA);
      cosim.watch("sclLow", i2c.sclLow, () -> model.outputEnables() / SCL);
      cosim.watch("the interrupt", i2c.interrupt, model::interrupts);
      cosim.beforeEachEdge(
          () -> {
            synchronizer.add(moveLines());
            int levels = synchronizer.remove();
            bench.poke(i2c.sdaIn, (levels & SDA) != 0);
            bench.poke(i2c.sclIn, (levels & SCL) != 0);
            model.setInputs(levels);
          });
    }

    void configure(int prescale) {
      peer = new I2cPeer(new Dice(draw.word()));
      cosim.bus().write(CTR, 0);
      cosim.bus().write(PRERLO, prescale);
      cosim.bus().write(PRERHI, prescale >> Byte.SIZE);
      cosim.bus().write(CTR, EN | draw.word());
    }

    void runCommand() {
      cosim.randomWrite(TXR_RXR, draw.word());
      cosim.bus().write(CR_SR, (draw.oneIn(8) ? draw.word() : draw.oneOf(COMMANDS)) | IF);
      int meddlingOdds = draw.oneOf(10, 1000, 1000);
      for (int step = 0; step < 300 && (status() & IF) == 0; step++) {
        cosim.approachEvent(draw.oneOf(0, 8));
        if (draw.oneIn(meddlingOdds)) {
          meddle();
        } else {
          cosim.randomRead(draw.oneOf(CR_SR, CR_SR, TXR_RXR));
        }
      }
      cosim.idle(draw.oneOf(0, 0, 20));
      endings.add(status());
    }

    private void meddle() {
      switch (draw.below(8)) {
        case 0 -> {
          cosim.randomWrite(CTR, draw.word());
          cosim.randomAccess(CR_SR, draw.word());
          cosim.bus().write(CTR, EN | draw.word());
        }
        case 1 -> cosim.bus().write(PRERLO + draw.below(4), 1, draw.below(12));
        case 2 -> cosim.randomAccess(draw.strayOffset(12, REGISTERS), draw.word());
        case 3 -> cosim.randomRead(draw.oneOf(REGISTERS));
        default -> cosim.randomWrite(draw.oneOf(CR_SR, CR_SR, TXR_RXR), draw.word());
      }
    }

    private int moveLines() {
      int released = ~model.outputEnables();
      if (hasPeer) {
        int before = released & ~pulls();
        peer.follow(cycle++, (before & SCL) != 0, (before & SDA) != 0);
      }
      stretchedCycles += (released & pulls() & SCL) != 0 ? 1 : 0;
      return released & ~pulls();
    }

    private int pulls() {
      return (peer.pullsScl() ? SCL : 0) | (peer.pullsSda() ? SDA : 0);
    }

    private int status() {
      return model.read(Access.word(CR_SR));
    }
  }
}
