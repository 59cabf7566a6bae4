package fe310.model.internal.device.spi;

import static fe310.model.internal.device.spi.SpiRegisters.CSMODE;
import static fe310.model.internal.device.spi.SpiRegisters.FMT;
import static fe310.model.internal.device.spi.SpiRegisters.RXDATA;
import static fe310.model.internal.device.spi.SpiRegisters.TXDATA;
import static org.assertj.core.api.Assertions.assertThat;

import fe310.model.internal.device.Rig;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpiModelTest {
  private static final int SCK = 1 << SpiModel.SCK_PIN;
  private static final int CS0 = 1 << SpiModel.FIRST_CS_PIN;

  private final SpiModel spi = new SpiModel(4, 8);
  private final Rig bus = new Rig(spi);

  @Test
  void twoBytesInAutoModeAreTwoSelections() {
    sendTwoBytes();
    assertThat(bus.changes(CS0)).containsExactly(1, 81, 89, 169);
    assertThat(bus.changes(SCK))
        .hasSize(32)
        .containsAll(every4(13, 73))
        .containsAll(every4(101, 161));
  }

  @Test
  void twoBytesInHoldModeLeaveNoGapInTheClock() {
    bus.write(CSMODE, SpiRegisters.MODE_HOLD);
    sendTwoBytes();
    assertThat(bus.changes(CS0)).containsExactly(1);
    assertThat(bus.changes(SCK)).isEqualTo(every4(13, 137));
  }

  @Test
  void lateReleaseComesTwoEdgesAndADelayAfterItsWrite() {
    bus.write(CSMODE, SpiRegisters.MODE_HOLD);
    sendTwoBytes();
    bus.startRecording();
    bus.write(CSMODE, 0);
    bus.idle(20);
    assertThat(bus.changes(CS0)).containsExactly(2 + 8);
  }

  /** The input is all ones, and the byte sent is all zeros. */
  @ParameterizedTest
  @CsvSource({"0x30000, 0x07", "0x30004, 0xE0", "0x30001, 0x0F", "0x80003, 0", "0xC0000, 0xFF"})
  void shortFramesLeaveTheirBitsAtTheEndWhereTheyEntered(int fmt, int received) {
    spi.setInputs(0b1111);
    bus.write(FMT, fmt);
    bus.write(TXDATA, 0);
    spi.advance(1000);
    assertThat(bus.read(RXDATA)).isEqualTo(received);
  }

  private void sendTwoBytes() {
    bus.startRecording();
    bus.write(TXDATA, 0x12);
    bus.write(TXDATA, 0x34);
    bus.idle(200);
  }

  private static List<Integer> every4(int first, int last) {
    return IntStream.iterate(first, edge -> edge <= last, edge -> edge + 4).boxed().toList();
  }
}
