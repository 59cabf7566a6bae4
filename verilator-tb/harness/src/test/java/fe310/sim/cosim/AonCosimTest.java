package fe310.sim.cosim;

import fe310.model.device.Access;
import fe310.model.internal.device.Generation;
import fe310.model.internal.device.aon.AonModel;
import fe310.rtl.aon.Aon;
import fe310.sim.Bench;
import fe310.sim.BlockCosim;
import fe310.sim.Simulator;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AonCosimTest {
  private static final Map<Generation, Simulator<Aon>> EDITIONS =
      Map.of(Generation.G000, Simulator.of(Aon::new), Generation.G002, Simulator.of(Aon::ofG002));

  private static final int WDOGCFG = 0x00;
  private static final int WDOGCOUNT = 0x08;
  private static final int WDOGS = 0x10;
  private static final int WDOGFEED = 0x18;
  private static final int WDOGKEY = 0x1C;
  private static final int WDOGCMP = 0x20;
  private static final int RTCCFG = 0x40;
  private static final int RTCCOUNTLO = 0x48;
  private static final int RTCCOUNTHI = 0x4C;
  private static final int RTCS = 0x50;
  private static final int RTCCMP = 0x60;
  private static final int PROGRAMS = 0x100;
  private static final int PMUIE = 0x140;
  private static final int PMUCAUSE = 0x144;
  private static final int PMUSLEEP = 0x148;
  private static final int PMUKEY = 0x14C;
  private static final int BANDGAP = 0x210;
  private static final int AONCFG = 0x300;
  private static final int[] WORDS =
      IntStream.concat(
              IntStream.rangeClosed(0, PMUKEY / 4).map(i -> 4 * i), IntStream.of(BANDGAP, AONCFG))
          .toArray();

  private static final int KEY = 0x0051_F15E;
  private static final int FOOD = 0x0D09_F00D;
  private static final int SCALE = 0xF;
  private static final int WDOGRSTEN = 1 << 8;

  @Test
  void watchdogFollowsItsModel() {
    run(Generation.G000, 1, 8000, Session::exerciseWatchdog);
  }

  @Test
  void realTimeClockFollowsItsModel() {
    run(Generation.G000, 2, 6000, Session::exerciseClock);
  }

  @ParameterizedTest
  @EnumSource
  void sleepAndWakeFollowTheModel(Generation generation) {
    run(generation, 3, 4000, Session::exercisePower);
  }

  @Test
  void longestDelaysFollowTheModel() {
    run(Generation.G000, 4, 1, Session::sleepWithEveryDelay);
  }

  private static void run(Generation generation, long seed, int steps, Consumer<Session> exercise) {
    var model = new AonModel(generation);
    try (var bench = EDITIONS.get(generation).start();
        var cosim = new BlockCosim(bench, bench.dut().bus, model, seed)) {
      var session = new Session(bench, model, cosim, generation == Generation.G002);
      IntStream.of(WORDS).forEach(cosim.bus()::read);
      for (int step = 0; step < steps; step++) {
        exercise.accept(session);
        session.meddle();
      }
    }
  }

  private static final class Session {
    private final Bench<Aon> bench;
    private final AonModel model;
    private final BlockCosim cosim;
    private final Draws draw;
    private final boolean hasDebuggerReset;
    private int buttons;

    Session(Bench<Aon> bench, AonModel model, BlockCosim cosim, boolean hasDebuggerReset) {
      this.hasDebuggerReset = hasDebuggerReset;
      this.bench = bench;
      this.model = model;
      this.cosim = cosim;
      draw = new Draws(cosim.random());
      Aon aon = bench.dut();
      cosim.watch("pmu_out", aon.supplies, () -> model.outputs() & AonModel.SUPPLIES);
      cosim.watch("corerst", aon.coreReset, () -> model.outputs() / AonModel.CORE_RESET);
      cosim.watch("hfclkrst", aon.clockReset, () -> model.outputs() / AonModel.CLOCK_RESET);
      cosim.watch("the watchdog's interrupt", aon.watchdogInterrupt, model::interrupts);
      cosim.watch("the RTC's interrupt", aon.rtcInterrupt, () -> model.interrupts() >> 1);
      cosim.beforeEachEdge(this::jiggleWakeButton);
      powerOn();
    }

    void exerciseWatchdog() {
      int scale = get(WDOGCFG) & SCALE;
      int match = (draw.word() << Short.SIZE | get(WDOGCMP)) << scale;
      int carry = draw.word() << draw.below(Integer.SIZE);
      int settings = draw.word() & ~(draw.oneIn(12) ? 0 : WDOGRSTEN);
      switch (draw.below(8)) {
        case 0 -> unlocked(WDOGKEY, WDOGCFG, settings);
        case 1, 2 -> unlocked(WDOGKEY, WDOGCOUNT, draw.oneOf(match, carry) - draw.below(12));
        case 3 -> unlocked(WDOGKEY, WDOGCMP, draw.oneOf(draw.near(get(WDOGS)), ~draw.sparse()));
        case 4 -> unlocked(WDOGKEY, WDOGFEED, nearly(FOOD));
        case 5 -> unlocked(WDOGKEY, draw.oneOf(4, 0x0C, WDOGS, 0x14, 0x24, WDOGKEY), draw.word());
        default -> cosim.randomRead(draw.oneOf(WDOGCFG, WDOGCOUNT, WDOGS, WDOGKEY, WDOGCMP));
      }
    }

    void exerciseClock() {
      int scale = get(RTCCFG) & SCALE;
      long match =
          ((long) draw.word() << Integer.SIZE | Integer.toUnsignedLong(get(RTCCMP))) << scale;
      long carry = draw.random().nextLong() << draw.below(48);
      long count = (draw.oneIn(2) ? match : carry) - draw.below(8);
      switch (draw.below(6)) {
        case 0 -> cosim.randomWrite(RTCCFG, draw.word());
        case 1 -> {
          cosim.randomWrite(RTCCOUNTHI, (int) (count >>> Integer.SIZE));
          cosim.randomWrite(RTCCOUNTLO, (int) count);
        }
        case 2 -> cosim.randomWrite(RTCCMP, draw.near(get(RTCS)));
        default -> cosim.randomRead(draw.oneOf(RTCCFG, RTCCOUNTLO, RTCCOUNTHI, RTCS, RTCCMP));
      }
    }

    void exercisePower() {
      int slot = PROGRAMS + 4 * draw.below(16);
      switch (draw.below(10)) {
        case 0, 1, 2 -> rewriteSlot(slot);
        case 3 -> unlocked(PMUKEY, draw.oneOf(PMUIE, PMUIE, PMUCAUSE, PMUKEY + 4), draw.word());
        case 4 -> unlocked(PMUKEY, PMUSLEEP, draw.word());
        case 5 -> cosim.bus().write(RTCCMP, draw.oneOf(0, -1, get(RTCS) + draw.below(60)));
        case 6 -> exerciseWatchdog();
        default -> cosim.randomRead(draw.oneOf(PMUCAUSE, PMUCAUSE, PMUIE, PMUKEY, slot));
      }
    }

    void sleepWithEveryDelay() {
      for (int index = 0; index < 16; index++) {
        cosim.bus().write(PMUKEY, KEY);
        cosim.bus().write(PROGRAMS + 4 * index, (index % 2 == 0 ? 0x10 : 0x20) | (index + 9) % 16);
      }
      cosim.bus().write(PMUKEY, KEY);
      cosim.bus().write(PMUIE, -1);
      cosim.bus().write(PMUKEY, KEY);
      cosim.bus().write(PMUSLEEP, 0);
      cosim.idle(1 << 16);
    }

    /** Does what may happen at any time, then waits until the bus would be out of reset. */
    void meddle() {
      awaitCore();
      int plainWord = draw.oneOf(0x5C, 0x70, 0x7C, BANDGAP, AONCFG, 0x80 + 4 * draw.below(16));
      switch (draw.below(300)) {
        case 0, 2 -> pressReset();
        case 1 -> powerOn();
        default -> {
          if (draw.oneIn(4)) {
            cosim.randomAccess(
                draw.oneOf(plainWord, draw.strayOffset(bench.dut().bus.addressBits(), WORDS)),
                draw.pattern());
          } else if (draw.oneIn(8)) {
            cosim.randomRead(draw.oneOf(WORDS));
          }
        }
      }
      awaitCore();
    }

    /** What a change to the running instruction does is not defined. */
    private void rewriteSlot(int slot) {
      for (int waited = 0; waited < 300 && !model.isSequencerIdle(); waited++) {
        cosim.idle(1);
      }
      int coreReset = draw.oneIn(4) ? 0 : 0x80;
      cosim.bus().write(PMUKEY, nearly(KEY));
      cosim.bus().write(slot, draw.oneOf(4, 4, 4, 2, 1), draw.word() & ~0xC & ~coreReset);
    }

    private void unlocked(int key, int register, int value) {
      if (!draw.oneIn(8)) {
        cosim.bus().write(key, draw.oneIn(10) ? 2 : 4, nearly(KEY));
      }
      cosim.approachEvent(draw.oneOf(0, 12));
      if (isCoreUp()) {
        cosim.randomWrite(register, value);
      }
    }

    private int nearly(int magic) {
      return draw.oneIn(5) ? magic ^ draw.oneBit(Integer.SIZE) : magic;
    }

    private void awaitCore() {
      for (int waited = 0; !isCoreUp(); waited++) {
        if (waited == 400) {
          pressReset();
        }
        cosim.idle(1);
      }
    }

    private boolean isCoreUp() {
      return (model.outputs() & AonModel.CORE_RESET) == 0;
    }

    private void powerOn() {
      setButtons(0);
      bench.poke(bench.dut().powerOnN, true);
      bench.poke(bench.dut().powerOnN, false);
      cosim.reset();
      bench.poke(bench.dut().powerOnN, true);
      awaitCore();
    }

    private void pressReset() {
      int source =
          hasDebuggerReset && draw.oneIn(2) ? AonModel.DEBUGGER_RESET : AonModel.RESET_BUTTON;
      setButtons(buttons | source);
      cosim.idle(draw.below(4));
      setButtons(buttons & ~source);
    }

    private void jiggleWakeButton() {
      boolean pressed = (buttons & AonModel.WAKE_BUTTON) != 0;
      if (draw.oneIn(pressed ? 2 : 20)) {
        setButtons(buttons ^ AonModel.WAKE_BUTTON);
      }
    }

    private void setButtons(int pressed) {
      buttons = pressed;
      bench.poke(bench.dut().resetPinN, (pressed & AonModel.RESET_BUTTON) == 0);
      bench.poke(bench.dut().wakePinN, (pressed & AonModel.WAKE_BUTTON) == 0);
      if (hasDebuggerReset) {
        bench.poke(bench.dut().debuggerReset(), (pressed & AonModel.DEBUGGER_RESET) != 0);
      }
      model.setInputs(pressed);
    }

    private int get(int offset) {
      return model.read(Access.word(offset));
    }
  }
}
