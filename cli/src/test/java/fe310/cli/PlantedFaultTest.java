package fe310.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.hdl.Design;
import fe310.hdl.Module;
import fe310.hdl.internal.fault.Fault;
import fe310.hdl.internal.fault.Faults;
import fe310.sim.Firmware;
import fe310.sim.internal.verilator.Instrumentation;
import fe310.sim.internal.verilator.NativeDesign;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands on a chip with one bit stuck. One build holds all the faults. */
class PlantedFaultTest {
  private static final String[] QUICK_BUILD = {"--optimization", "none"};

  /** A program that divides. */
  private static final int CORE_SEED = 2;

  /** One that works the devices. */
  private static final int DEVICE_SEED = 1;

  private static final int MOST_SEEDS = 12;

  private enum Stuck {
    DIVIDER_RESULT("Divider", "result", 9, true),
    GPIO_OUTPUT("Gpio", "pads_o", 22, false),
    PWM_OUTPUT("Pwm", "channels", 1, false),
    UART_OUTPUT("UartTransmitter", "line", 0, true),
    SPI_OUTPUT("SpiShifter", "dqOut", 0, false),
    SPI_INPUT("SpiShifter", "incoming", 1, false),
    GPIO_INPUT("Gpio", "synchronizer_in", 18, false),
    UART_INTERRUPT("Uart", "irq", 0, false),
    GPIO_INTERRUPT("Gpio", "interrupts", 18, false),
    CLINT_ANSWER("Clint", "bus_d_valid", 0, false),
    WAKE_UP("CsrFile", "wakes", 0, false);

    private final String module;
    private final String net;
    private final int bit;
    private final boolean level;

    Stuck(String module, String net, int bit, boolean level) {
      this.module = module;
      this.net = net;
      this.bit = bit;
      this.level = level;
    }

    Fault in(Design<?> design) {
      return new Fault(Faults.find(design, module, net, Fault.Kind.STUCK_BIT).get(0), bit, level);
    }
  }

  private static final List<Stuck> FAULTS = List.of(Stuck.values());
  private static volatile int selected;

  @TempDir Path folder;

  @BeforeAll
  static void plant() {
    Instrumentation.install(
        new Instrumentation() {
          @Override
          public <T extends Module> Design<T> transform(Design<T> design) {
            return Faults.plantSwitchable(
                design, FAULTS.stream().map(fault -> fault.in(design)).toList());
          }

          @Override
          public void opened(NativeDesign instance) {
            instance.port(Faults.SELECT).set(selected);
          }
        });
  }

  @AfterAll
  static void restore() {
    Instrumentation.uninstall();
  }

  @Test
  void withNoFaultOnBothCommandsPass() {
    selected = 0;
    assertThat(runUnchecked().exitCode()).isZero();
    assertThat(regress(DEVICE_SEED).exitCode()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "GPIO_OUTPUT, gpio",
    "PWM_OUTPUT, pwm1",
    "UART_OUTPUT, uart1",
    "SPI_OUTPUT, qspi0",
    "SPI_INPUT, flash",
    "GPIO_INPUT, gpio",
    "UART_INTERRUPT, uart1",
    "GPIO_INTERRUPT, gpio"
  })
  void bothCommandsCatchAFaultOutsideTheCore(Stuck fault, String block) {
    switchOn(fault);

    Invocation run = runUnchecked();
    assertThat(run.exitCode()).as(run.errors()).isEqualTo(3);
    assertThat(run.errors()).containsPattern("RTL and model disagree: .*" + block);

    Invocation regress = regress(1);
    for (int seed = 2; seed <= MOST_SEEDS && regress.exitCode() == 0; seed++) {
      regress = regress(seed);
    }
    assertThat(regress.exitCode()).isEqualTo(1);
    assertThat(regress.errors()).containsPattern("disagree: (gpio|pwm|uart|qspi|flash)");
  }

  @ParameterizedTest
  @CsvSource({
    "CLINT_ANSWER, 'li t0, 0x2000000; lw a0, 0(t0)', clint",
    "WAKE_UP, 'csrwi mie, 8; li t0, 0x2000000; li t1, 1; sw t1, 0(t0); wfi', clint"
  })
  void aCoreThatStallsWithNoCauseIsAMismatch(Stuck fault, String lines, String block) {
    Path program = Firmware.assemble(Firmware.Link.DTIM, lines);
    selected = 0;
    assertThat(Invocation.of("", "run", program, QUICK_BUILD).exitCode()).isZero();

    switchOn(fault);
    Invocation run = Invocation.of("", "run", program, QUICK_BUILD, "--max-cycles=5M");
    assertThat(run.exitCode()).as(run.errors()).isEqualTo(3);
    assertThat(run.errors()).contains("the core has stalled", "The last accesses to " + block);
  }

  @Test
  void runLeadsStraightToTheInstruction() {
    switchOn(Stuck.DIVIDER_RESULT);
    Path program =
        Firmware.assemble(
            Firmware.Link.DTIM, "li a0, 84; li a1, 2; culprit: divu a2, a0, a1; addi a3, a0, 1");

    Invocation run = Invocation.of("", "run", program, QUICK_BUILD);

    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.errors())
        .containsSubsequence(
            "RTL and model disagree: the value written to a2 differs",
            "<culprit>  divu a2,a0,a1",
            "RTL:   0x0000022a",
            "model: 0x0000002a",
            "addi a1,zero,2",
            "./fe310 run " + program,
            "--wave");
    assertThat(Invocation.of("", "run", program, QUICK_BUILD, "--engine", "rtl").exitCode())
        .as("the program itself does not notice")
        .isZero();
  }

  @Test
  void regressFindsItRepeatsItAndShrinksIt() throws IOException {
    switchOn(Stuck.DIVIDER_RESULT);
    Path junit = folder.resolve("results & more.xml");
    Path out = folder.resolve("shrunk programs");

    Invocation regress =
        Invocation.of(
            "", "regress", "--seeds", CORE_SEED, QUICK_BUILD, "--junit", junit, "-o", out);

    assertThat(regress.exitCode()).isEqualTo(1);
    assertThat(regress.output()).startsWith("0 of 1 programs passed");
    assertThat(regress.errors()).contains("It fails under 'fe310 run' too.");
    assertThat(Integer.parseInt(find("Shrunk from \\d{3,} pieces to (\\d+)", regress)))
        .isLessThan(6);
    assertThat(Files.readString(junit))
        .contains("failures=\"1\"", "<failure message=\"RTL and model disagree", "&lt;_start+");

    Object[] repeat = find("To repeat: \\./fe310 (.*)", regress).split(" ", -1);
    assertThat(regress.errors()).startsWith(Invocation.of("", repeat, "--no-shrink").errors());

    Invocation shrunk =
        Invocation.of("", "run", out.resolve("chip-seed-" + CORE_SEED + ".elf"), QUICK_BUILD);
    assertThat(shrunk.exitCode()).isEqualTo(3);
    assertThat(shrunk.errors()).containsPattern("<_start\\+0x\\w+>  (div|rem)");
    assertThat(out.resolve("chip-seed-" + CORE_SEED + ".trace")).isNotEmptyFile();
  }

  @Test
  void regressShrinksADeviceProgramToo() {
    switchOn(Stuck.UART_INTERRUPT);

    Invocation regress =
        Invocation.of("", "regress", "--seeds", DEVICE_SEED, QUICK_BUILD, "-o", folder);

    assertThat(Integer.parseInt(find("Shrunk from \\d{3,} pieces to (\\d+)", regress)))
        .isLessThan(6);
    Path elf = folder.resolve("chip-seed-" + DEVICE_SEED + ".elf");
    Invocation shrunk = Invocation.of("", "run", elf, QUICK_BUILD);
    assertThat(shrunk.exitCode()).isEqualTo(3);
    assertThat(shrunk.errors()).containsPattern("disagree: uart.*interrupt");
  }

  private static void switchOn(Stuck fault) {
    selected = FAULTS.indexOf(fault) + 1;
  }

  private static Invocation runUnchecked() {
    Path program = Firmware.dtim("devices/unchecked");
    return Invocation.of("", "run", program, QUICK_BUILD);
  }

  private static Invocation regress(int seed) {
    return Invocation.of("", "regress", "--seeds", seed, QUICK_BUILD, "--no-shrink");
  }

  private static String find(String pattern, Invocation invocation) {
    Matcher matcher = Pattern.compile(pattern).matcher(invocation.errors());
    assertThat(matcher.find()).as("%s in %s", pattern, invocation.errors()).isTrue();
    return matcher.group(1);
  }
}
