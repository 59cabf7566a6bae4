package fe310.model.internal.device.uart;

import static fe310.model.internal.device.DataFifos.FLAG;
import static fe310.model.internal.device.uart.UartModel.DIV;
import static fe310.model.internal.device.uart.UartModel.RXCTRL;
import static fe310.model.internal.device.uart.UartModel.RXDATA;
import static fe310.model.internal.device.uart.UartModel.TXCTRL;
import static fe310.model.internal.device.uart.UartModel.TXDATA;
import static org.assertj.core.api.Assertions.assertThat;

import fe310.model.internal.device.Generation;
import fe310.model.internal.device.Rig;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UartModelTest {
  private final UartModel uart = new UartModel(8, Generation.G000);
  private final Rig bus = new Rig(uart);

  @ParameterizedTest
  @CsvSource({"1, 41", "3, 45"})
  void framesRepeatOneCycleAfterTheirStopBits(int txctrl, int period) {
    bus.write(DIV, 3);
    bus.write(TXCTRL, txctrl);
    bus.startRecording();
    bus.write(TXDATA, 0);
    bus.write(TXDATA, 0);
    bus.idle(100);
    assertThat(bus.changes(-1)).containsExactly(2, 38, 2 + period, 38 + period);
  }

  @Test
  void idleUartTakesNineBytesAndDropsThoseWithTheFullFlag() {
    List<Integer> sent = new ArrayList<>();
    uart.onSent(sent::add);
    bus.write(DIV, 3);
    bus.write(TXCTRL, 1);
    bus.write(TXDATA, FLAG | 99);
    for (int data = 1; data <= 10; data++) {
      bus.write(TXDATA, data);
    }
    assertThat(bus.read(TXDATA)).isEqualTo(FLAG);
    uart.advance(1000);
    assertThat(sent).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9);
  }

  @ParameterizedTest
  @CsvSource({"96", "100", "104"})
  void receivesWithFourPercentOfRateError(int bitTime) {
    bus.write(DIV, 99);
    uart.setInputs(1);
    bus.write(RXCTRL, 1);
    int frame = -1 << 9 | 0x55 << 1;
    for (int bit = 0; bit < 11; bit++) {
      uart.setInputs(frame >> bit & 1);
      uart.advance(bitTime);
    }
    assertThat(bus.read(RXDATA + 3, 1)).as("a peek at the flag").isZero();
    assertThat(bus.read(RXDATA)).isEqualTo(0x55);
    assertThat(bus.read(RXDATA)).isEqualTo(FLAG);
  }

  @Test
  void lineHeldLowFillsTheFifoWithZeros() {
    bus.write(RXCTRL, 1);
    uart.advance(100_000);
    assertThat(uart.fifos().roomToReceive()).isZero();
    assertThat(bus.read(RXDATA)).isZero();
  }
}
