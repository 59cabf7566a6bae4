package fe310.sim.own;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.model.device.Access;
import fe310.model.device.Device;
import fe310.sim.ChipBench;
import fe310.sim.ChipBenchBuilder;
import fe310.sim.Firmware;
import fe310.sim.Optimization;
import fe310.sim.Pin;
import fe310.sim.Program;
import fe310.sim.internal.lockstep.ModelEngine;
import fe310.sim.internal.lockstep.Setup;
import fe310.soc.BadInputException;
import fe310.soc.config.ChipConfig;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Masters, slaves and ports of users' blocks, in the whole chip. */
class OwnBlocksTest {
  private static final ChipConfig CONFIG = OwnChip.config();
  private static final long LIMIT = 1_000_000;
  private static final String ECHO =
      """
      li t0, 0x10042000; li t2, 0xFF
      1: lw t1, 4(t0); addi t3, t1, 0x700; sw t3, 0(t0); bne t1, t2, 1b
      """;

  private final ByteArrayOutputStream errors = new ByteArrayOutputStream();
  private final PrintStream original = System.err;

  @BeforeEach
  void captureErrors() {
    System.setErr(new PrintStream(errors, true, UTF_8));
  }

  @AfterEach
  void restoreErrors() {
    System.setErr(original);
  }

  private static ChipBenchBuilder builder() {
    return ChipBench.builder(CONFIG).optimization(Optimization.NONE);
  }

  private static Path races() {
    return Firmware.dtim("chip/own_blocks");
  }

  private static Path assemble(String source) {
    return Firmware.assemble(Firmware.Link.DTIM, source);
  }

  private static int run(ChipBenchBuilder builder, Path program) {
    try (var chip = builder.boot(program)) {
      return chip.runToExit(LIMIT);
    }
  }

  @Test
  void firmwareRacesTheMastersWithNoFalseAlarm() {
    assertThat(run(builder().randomPowerUp(5), races())).isZero();
    assertThat(errors.toString(UTF_8).lines().filter(line -> line.startsWith("fe310: ")))
        .containsExactlyInAnyOrder(
            "fe310: conv has no model, so these are not checked: what is read from it, its ports",
            "fe310: mover0: a read of 0x50000000 was denied, because nothing that a master can reach takes it there",
            "fe310: ram: it answered a write with an error, for which the core does not trap",
            "fe310: ram: it answered a read with an error, for which the core does not trap");
  }

  @Test
  void theRunCanPauseOrBeResetInMidTransfer() {
    try (var chip = builder().boot(races())) {
      for (int round = 0; round < 3; round++) {
        long before = chip.instructions();
        while (chip.instructions() == before) {
          chip.run(500);
        }
        for (int pause = 0; pause < 400 + 150 * round; pause++) {
          chip.run(7);
        }
        chip.drive(Pin.ERST_N, false);
        chip.run(2000);
        chip.release(Pin.ERST_N);
      }
      assertThat(chip.runToExit(LIMIT)).isZero();
    }
  }

  @Test
  void aMastersModelMustWantEachAccess() {
    assertFails(
        "mover0",
        new MoverModel() {
          @Override
          public void answered(int data, boolean denied) {
            super.answered(data ^ 0x100, denied);
          }
        },
        "mover0: its access as a bus master differs");
  }

  @Test
  void aMasterMustMakeTheAccessesThatItsModelWants() {
    var eager =
        new MoverModel() {
          @Override
          public Optional<Request> request() {
            return Optional.of(Request.read(0x1000, 4));
          }
        };
    Path idles = assemble("li t0, 2000; 1: addi t0, t0, -1; bnez t0, 1b");
    assertThatThrownBy(() -> run(builder().device("mover1", eager), idles))
        .hasMessageContaining("mover1: it does not make an access as a bus master");
  }

  @Test
  void aSlavesAnswersAreHeldToItsModel() {
    assertFails(
        "ram",
        new SlowRam.Model() {
          @Override
          public void write(Access access, int data) {
            super.write(Access.word(access.offset()), data);
          }
        },
        "ram: a read of 0x60000008 differs");
  }

  private static void assertFails(String block, Device model, String message) {
    assertThatThrownBy(() -> run(builder().device(block, model), races()))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(message);
  }

  @Test
  void aBenchDrivesAndReadsPortsWithAModelOrWithout() {
    echo(builder().device("conv", new Converter.Model()));
    assertThat(errors.toString(UTF_8)).doesNotContain("conv");
    echo(builder());
    assertThat(errors.toString(UTF_8)).contains("conv has no model");
  }

  @Test
  void anExactModelIsHeldToItsPorts() {
    var lagging =
        new Converter.Model() {
          @Override
          public OptionalLong port(String name) {
            return OptionalLong.of(super.port(name).orElseThrow() & 0xFFF);
          }
        };
    assertThatThrownBy(() -> echo(builder().device("conv", lagging)))
        .hasMessageContainingAll("conv: the port both differs", "0x2a00000700");
  }

  private static void echo(ChipBenchBuilder builder) {
    try (var chip = builder.boot(assemble(ECHO))) {
      chip.run(130_000);
      assertThat(chip.peek("conv_level")).isEqualTo(0x700);
      chip.poke("conv_sample", 0x2A);
      assertThat(chip.peek("conv_both")).isEqualTo(0x2A_0000_0700L);
      chip.run(100);
      assertThat(chip.peek("conv_level")).isEqualTo(0x72A);

      assertThatThrownBy(() -> chip.poke("conv_sample", 256)).hasMessageContaining("8 bits");
      assertThatThrownBy(() -> chip.poke("conv_level", 0)).hasMessageContaining("an output");
      assertThatThrownBy(() -> chip.peek("level")).hasMessageContaining("conv_sample");
      chip.poke("conv_sample", 0xFF);
      assertThat(chip.runToExit(LIMIT)).isZero();
    }
  }

  @Test
  void theModelEngineRunsMastersAndExecutableMemories() {
    assertThat(onModelEngine(Firmware.dtim("chip/own_blocks", "-DMODEL_ENGINE", "-Wno-unused")))
        .isEqualTo(1);
  }

  @Test
  void theModelEngineRefusesAnAccessToABlockWithNoModel() {
    assertThatThrownBy(() -> onModelEngine(assemble(ECHO)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("conv, which has no model");
  }

  private static int onModelEngine(Path elf) {
    var setup = new Setup(CONFIG, Program.load(elf, Program.Memory.of(CONFIG)));
    try (var engine = new ModelEngine(setup)) {
      engine.runUntil(LIMIT);
      assertThat(engine.finding()).isEmpty();
      return engine.tohost().orElseThrow();
    }
  }
}
