package fe310.sim.internal.lockstep;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.model.internal.checker.Levels;
import fe310.model.internal.checker.Port;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every check outside the core can fail: a true run is replayed with one thing forged. */
class DeviceLockstepTest {
  private static final String SOURCE =
      """
      li s0, GPIO_BASE; li t0, 1 << 17; sw t0, 0x38(s0)
      li s1, UART0_BASE; li t0, 40; sw t0, 0x18(s1); li t0, 1; sw t0, 0x08(s1)
      li t0, 0x55; sw t0, 0(s1)
      li t0, 1 << 3; sw t0, 0x04(s0); sw t0, 0x10(s0); fence; .rept 8; nop; .endr; quiet: nop
      pins: lw a0, 0(s0)
      li t0, CLINT_MTIME
      time: lw a1, 0(t0)
      li t0, FLASH_BASE
      flash: lw a2, 0(t0)
      li t0, 0x80003000; sw t0, 0(t0)
      li t0, AON_BASE; sw t0, 0x80(t0)
      """;

  private static final int GPIO_IOF_EN = 0x1001_2038;
  private static final int UART0_DIV = 0x1001_3018;
  private static final int BACKUP0 = 0x1000_0080;
  private static final int TX_PIN = 17;

  private static Recording truth;

  private final Recording run = truth.copy();

  @BeforeAll
  static void record() {
    truth = Recording.of(SOURCE);
  }

  @Test
  void acceptsTheTrueRun() {
    assertThat(run.mismatch()).isEmpty();
  }

  /** TDO means nothing while it is not driven. */
  static Stream<Port> outputs() {
    return Arrays.stream(Port.values())
        .filter(port -> port.role() == Port.Role.OUTPUT || port.role() == Port.Role.INTERRUPT)
        .filter(port -> port != Port.JTAG_TDO);
  }

  @ParameterizedTest
  @MethodSource("outputs")
  void comparesEveryOutputAndInterruptLine(Port port) {
    int at = run.first(Records.LEVELS, index -> index > run.at("pins"));
    flip(at, port, 0);
    assertThat(run.mismatch().orElseThrow())
        .containsPattern("^RTL and model disagree: \\w+: the (pin|hart's|core's|interrupt line) ")
        .contains("when:  cycle " + cycle(at) + ",");
  }

  @Test
  void namesTheBlockThePinTheCycleBothValuesAndTheLastAccesses() {
    int startBit = startBit();
    long cycle = cycle(startBit);
    run.remove(startBit);
    assertThat(run.mismatch().orElseThrow())
        .containsSubsequence(
            "uart0: the pin gpio_o[17] (tx) differs",
            "cycle " + cycle + ",",
            "RTL:   1",
            "model: 0",
            "The last accesses to uart0",
            "write of 0x00000028 to uart0 div",
            "write of 0x00000055 to uart0 txdata");
  }

  @Test
  void givesTheModelsTheBoardsSideOfAnInput() {
    run.all(Records.LEVELS)
        .filter(at -> level(at, Port.GPIO_I, 3))
        .forEach(at -> flip(at, Port.GPIO_I, 3));
    assertThat(run.mismatch().orElseThrow())
        .containsSubsequence(
            "gpio: a read of input_val differs", "<pins>", "0x00000008", "0x00000000");
  }

  @Test
  void predictsEveryBitOfACounter() {
    forgeLoad("time");
    assertThat(run.mismatch().orElseThrow()).contains("clint: a read of mtime differs");
  }

  @Test
  void comparesWhatTheFlashWindowAnswersAndWhatTheCoreGets() {
    forgeLoad("flash");
    assertThat(run.mismatch().orElseThrow()).contains("flash: a read of 0x20000000 differs");
    run.records[run.first(Records.ANSWER, at -> at > run.at("flash")) + Records.DEVICE_DATA] ^= 1;
    assertThat(run.mismatch().orElseThrow())
        .contains("flash: the answer to a read of 0x20000000 differs");
  }

  @Test
  void seesAnAnswerThatComesTooSoon() {
    int request = run.first(Records.ACCESS, at -> at > run.at("flash"));
    int pinChange = run.first(Records.LEVELS, at -> at > request);
    run.records[pinChange + Records.FLAGS] = Records.ANSWER;
    run.records[pinChange + Records.DEVICE_ADDRESS] = 0x2000_0000;
    assertThat(run.mismatch().orElseThrow()).contains("0x20000000 came at the wrong time");
  }

  @Test
  void seesAStoreThatArrivesWithOtherData() {
    run.records[arrival(UART0_DIV) + Records.DEVICE_DATA] ^= 1 << 20;
    assertThat(run.mismatch().orElseThrow())
        .containsSubsequence(
            "uart0: the bus did not deliver the access that the core made",
            "RTL:   write of 0x00100028 to uart0 div",
            "model: write of 0x00000028 to uart0 div");
  }

  @Test
  void seesAStoreThatNeverArrives() {
    run.remove(arrival(BACKUP0));
    assertThat(run.mismatch().orElseThrow())
        .containsSubsequence("aon: an access never arrived", "aon backup0");
  }

  @Test
  void seesAnAccessThatNoInstructionMade() {
    int original = arrival(GPIO_IOF_EN);
    // A write of the same value changes nothing, so only its arrival can tell.
    int idle = run.at("quiet");
    long cycle = cycle(idle);
    run.insert(idle, Arrays.copyOfRange(run.records, original, original + Records.WORDS));
    run.records[idle + Records.CYCLE] = (int) cycle;
    assertThat(run.mismatch().orElseThrow())
        .contains("gpio: an access arrived that no instruction made");
  }

  @Test
  void comparesTheDtimAtTheEnd() {
    run.dtim[0x3001] ^= 1;
    assertThat(run.mismatch().orElseThrow())
        .containsSubsequence("the DTIM's word at 0x80003000 differs", "0x80003100", "0x80003000");
  }

  @Test
  void acceptsNoResetFromADebuggerThatIsNotThere() {
    flip(startBit(), Port.DEBUGGER_RESET, 0);
    assertThat(run.mismatch().orElseThrow()).contains("no debugger has reached it");
  }

  private void forgeLoad(String label) {
    run.records[run.resultOf(label) + Records.RD_VALUE] ^= 1;
    run.records[run.resultOf(label) + Records.READ_DATA] ^= 1;
  }

  private int arrival(int address) {
    return run.first(Records.ACCESS, at -> run.records[at + Records.DEVICE_ADDRESS] == address);
  }

  private int startBit() {
    return run.first(
        Records.LEVELS, at -> level(at, Port.GPIO_OE, TX_PIN) && !level(at, Port.GPIO_O, TX_PIN));
  }

  private long cycle(int at) {
    return Records.wide(run.records, at + Records.CYCLE);
  }

  private boolean level(int at, Port port, int bit) {
    var levels = new Levels();
    levels.read(run.records, at + Records.PACKED_LEVELS);
    return (levels.get(port) >>> bit & 1) != 0;
  }

  private void flip(int at, Port port, int bit) {
    int position = Levels.position(port) + bit;
    run.records[at + Records.PACKED_LEVELS + position / Integer.SIZE] ^= 1 << position;
  }
}
