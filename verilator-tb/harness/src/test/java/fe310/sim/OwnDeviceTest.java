package fe310.sim;

import static fe310.hdl.Hdl.*;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.hdl.Bit;
import fe310.hdl.UInt;
import fe310.model.device.Access;
import fe310.model.device.Device;
import fe310.soc.PeripheralBlock;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.Peripheral;
import fe310.soc.config.Pins;
import fe310.soc.config.Preset;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A user's block and its model, in the whole chip's lockstep. */
class OwnDeviceTest {
  /** Counts cycles, blinks a two-way pin, and echoes an input with no flip-flop between. */
  static final class Beacon extends PeripheralBlock {
    final Bit button = inputPin();
    final Bit echo = outputPin();
    final PeripheralBlock.Pin lamp = pin();
    final Bit irq = interruptLine();

    Beacon() {
      super("Blinks");
      UInt count = reg(8).init(0);
      count.set(count.add(1));
      registers.word(0x0, "count", 8, "Cycles").readOnly(count);
      registers.word(0x4, "level", 1, "The lamp's pad").readOnly(lamp.in.asUInt());
      echo.set(button);
      lamp.out.set(count.bit(4));
      lamp.outputEnable.set(count.bit(6));
      irq.set(count.bit(7).and(button));
    }
  }

  /** As the first release had them: it never says when it is quiet, nor that it is exact. */
  static class BeaconModel implements Device {
    int count;
    int inputs;

    @Override
    public void reset() {
      count = 0;
    }

    @Override
    public int read(Access access) {
      return access.offset() == 0 ? count : inputs >> 2;
    }

    @Override
    public void write(Access access, int data) {}

    @Override
    public void tick() {
      count = (count + 1) & 0xFF;
    }

    @Override
    public void setInputs(int levels) {
      inputs = levels;
    }

    @Override
    public int outputs() {
      return (inputs & 1) << 1 | (count >> 4 & 1) << 2;
    }

    @Override
    public int outputEnables() {
      return 0b10 | (count >> 6 & 1) << 2;
    }

    @Override
    public int interrupts() {
      return count >> 7 & inputs & 1;
    }

    @Override
    public int timedBits(int offset) {
      return 0xFF;
    }
  }

  static class ExactModel extends BeaconModel {
    @Override
    public boolean isExact() {
      return true;
    }
  }

  private static final ChipConfig CONFIG =
      Preset.TINY.config().toBuilder()
          .add(
              Peripheral.of("beacon", Beacon::new, 0x1001_6000)
                  .withInterrupt(52)
                  .withPins(Pins.iof0(Map.of("button", 18, "echo", 20, "lamp", 23))))
          .build();

  private static final String SOURCE =
      """
      li t0, GPIO_BASE; li t1, 1 << 18 | 1 << 20 | 1 << 23; sw t1, 0x38(t0)
      li t0, 0x10016000; li t1, 200; li t2, PLIC_BASE + 0x1004
      1: lw a0, 0(t0); lw a0, 4(t0); lw a0, 0(t2); addi t1, t1, -1; bnez t1, 1b
      """;

  @Test
  void anExactModelPassesInSilence() {
    assertThat(run(new ExactModel())).isEmpty();
  }

  @Test
  void anyOtherPassesAndTheRunSaysOnceWhatItDidNotCheck() {
    assertThat(run(new BeaconModel()).lines())
        .singleElement()
        .asString()
        .contains("beacon: its pins, interrupt lines and timedBits are not checked", "isExact()");
  }

  @Test
  void anExactModelIsHeldToItsPinsLinesAndTimedBits() {
    assertFails(
        new ExactModel() {
          @Override
          public int outputs() {
            return super.outputs() & ~0b10;
          }
        },
        "beacon: the pin gpio_o[20] (echo) differs");
    assertFails(
        new ExactModel() {
          @Override
          public int interrupts() {
            return 0;
          }
        },
        "beacon: the interrupt line of PLIC source 52 differs");
    assertFails(
        new ExactModel() {
          @Override
          public int read(Access access) {
            return super.read(access) & ~0x80;
          }
        },
        "beacon: a read of count differs");
  }

  private static void assertFails(Device model, String message) {
    assertThatThrownBy(() -> run(model))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(message);
  }

  /** Returns what went to standard error, less the reports of a build's progress. */
  private static String run(Device model) {
    var builder = ChipBench.builder(CONFIG).device("beacon", model).optimization(Optimization.NONE);
    var errors = new ByteArrayOutputStream();
    PrintStream original = System.err;
    System.setErr(new PrintStream(errors, true, UTF_8));
    try (var chip =
        builder.boot(
            Firmware.assemble(
                Firmware.Link.DTIM, SOURCE, "-march=rv32i", "-Wl,--defsym=DTIM_SIZE=4K"))) {
      chip.runUntil(Pin.GPIO23, true, 200_000);
      for (int press = 0; press < 10; press++) {
        chip.drive(Pin.GPIO18, press % 2 == 0);
        chip.run(301);
      }
      assertThat(chip.runToExit(100_000)).isZero();
    } finally {
      System.setErr(original);
    }
    return errors.toString(UTF_8).replaceAll("(?m)^(?!fe310: beacon).*\n", "");
  }
}
