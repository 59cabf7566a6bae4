package fe310.rtl.otp;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.rtl.testing.Rig;
import fe310.rtl.testing.Rig.Trace;
import fe310.rtl.tilelink.Opcode;
import fe310.sim.Simulator;
import fe310.sim.internal.tilelink.TileLinkMaster;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OtpTest {
  private static final int FIRST_WORD = 0x1234_5678;
  private static final Simulator<Otp> OTP = Simulator.of(() -> new Otp(new int[] {FIRST_WORD}));

  private static final int LOCK = 0x00;
  private static final int CK = 0x04;
  private static final int WE = 0x10;
  private static final int VPPEN = 0x24;
  private static final int A = 0x28;
  private static final int D = 0x2C;
  private static final int Q = 0x30;
  private static final int RSCTRL = 0x34;

  private final Rig<Otp> rig = new Rig<>(OTP);
  private final TileLinkMaster window = rig.driverFor(rig.dut.window);

  @AfterEach
  void close() {
    rig.close();
  }

  @ParameterizedTest
  @CsvSource({"0x01, 6", "0x00, 3", "0x0A, 20", "0x12, 20", "0x22, 20", "0x3F, 1152"})
  void readTakesThreePhases(int rsctrl, int cycles) {
    rig.bus.write(RSCTRL, rsctrl);
    Trace answer = rig.trace(rig.dut.window.d.valid);
    rig.mark();
    assertThat(window.read(0)).isEqualTo(FIRST_WORD);
    assertThat(answer.edges).startsWith(cycles);
  }

  @Test
  void factorySequenceSetsBitsThatSurviveReset() {
    rig.bus.write(LOCK, 1);
    rig.bus.write(VPPEN, 1);
    rig.bus.write(WE, 1);
    pulse(2047, 1 << 31);
    pulse(2047, 1);
    pulse(0, 0x8000_0001);
    rig.bench.reset();
    assertThat(window.read(4 * 2047)).isEqualTo(0x8000_0001);
    assertThat(window.read(4 * 1023)).isZero();
    assertThat(window.read(0)).isEqualTo(FIRST_WORD | 0x8000_0001);
  }

  @ParameterizedTest
  @ValueSource(ints = {LOCK, WE, VPPEN})
  void programmingNeedsEachOfItsThreeConditions(int missing) {
    IntStream.of(LOCK, WE, VPPEN).forEach(at -> rig.bus.write(at, at == missing ? 0 : 1));
    pulse(0, -1);
    rig.bus.write(LOCK, 0);
    assertThat(window.read(0)).isEqualTo(FIRST_WORD);
  }

  @Test
  void onlyARisingClockReadsIntoQ() {
    rig.bus.write(LOCK, 1);
    rig.bus.write(CK, 1);
    assertThat(rig.bus.read(Q)).isEqualTo(FIRST_WORD);
    rig.bus.write(A, 1);
    rig.bus.write(CK, 1);
    rig.bus.write(CK, 0);
    rig.bus.write(LOCK, 0);
    assertThat(window.read(4)).isZero();
    assertThat(rig.bus.read(Q)).isEqualTo(FIRST_WORD);
  }

  @Test
  void lockedWindowAnswersZeroAtOnce() {
    assertThat(window.read(0)).isEqualTo(FIRST_WORD);
    rig.bus.write(LOCK, 1);
    rig.mark();
    assertThat(window.read(0)).isZero();
    assertThat(rig.edge()).isEqualTo(1);
  }

  @Test
  void lockCannotBeTakenDuringARead() {
    var port = rig.dut.window;
    rig.bench.poke(port.request().opcode, Opcode.GET);
    rig.bench.poke(port.a.valid, true);
    for (int attempt = 0; attempt < 4; attempt++) {
      rig.bus.write(LOCK, 1);
      rig.bench.poke(port.a.valid, false);
      assertThat(rig.bus.read(LOCK)).isZero();
    }
    assertThat(rig.peek(port.response().data)).isEqualTo(FIRST_WORD);
    rig.bench.poke(port.d.ready, true);
    rig.step();
    rig.bus.write(LOCK, 1);
    assertThat(rig.bus.read(LOCK)).isEqualTo(1);
  }

  private void pulse(int index, int data) {
    rig.bus.write(A, index);
    rig.bus.write(D, data);
    rig.bus.write(CK, 1);
    rig.bus.write(CK, 0);
  }
}
