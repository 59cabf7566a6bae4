package fe310.rtl.spi;

import static fe310.rtl.spi.SpiWires.CSID;
import static fe310.rtl.spi.SpiWires.CSMODE;
import static fe310.rtl.spi.SpiWires.FCTRL;
import static fe310.rtl.spi.SpiWires.FFMT;
import static fe310.rtl.spi.SpiWires.RXDATA;
import static fe310.rtl.spi.SpiWires.SCKDIV;
import static fe310.rtl.spi.SpiWires.TXDATA;
import static fe310.rtl.spi.SpiWires.every;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.hdl.Design;
import fe310.rtl.testing.Rig;
import fe310.sim.Simulator;
import fe310.sim.internal.tilelink.TileLinkMaster;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpiFlashWindowTest {
  private static final Simulator<Spi> SPI =
      Simulator.of(() -> new Spi(new SpiConfig(1, 8, SpiConfig.Flash.WINDOW)));

  private static final int BOOT_FORMAT = 0x0003_0007;
  private static final int ADDRESS = 0x12_3456;
  private static final String ADDRESS_BITS = "000100100011010001010110";

  private final Rig<Spi> rig = new Rig<>(SPI);
  private final SpiWires wires = new SpiWires(rig);
  private final TileLinkMaster window = rig.driverFor(rig.dut.window());

  @AfterEach
  void close() {
    rig.close();
  }

  @ParameterizedTest
  @CsvSource({
    "0x00030007, 00000011" + ADDRESS_BITS + "00000000",
    "0xC0BB1447, 10111011" + "010203101112" + "3000" + "----",
    "0xFF6B20A7, 01101011" + ADDRESS_BITS + "1111111100" + "--",
    "0xA5EB2867, 11101011" + "123456" + "A50000" + "--",
    "0xA0EB2866, 123456" + "A00000" + "--",
    "0x00EB2A0F, EB" + "00000000123456" + "--",
    "0x00EB2A01, EB" + "--"
  })
  void commandHasThePhasesThatItsFormatNames(long format, String sent) {
    wires.pads = () -> 0xF;
    rig.bus.write(FFMT, (int) format);
    assertThat(window.read(ADDRESS, 1)).isEqualTo(0xFF);
    assertThat(wires.sent).hasToString(sent);
  }

  @ParameterizedTest
  @CsvSource({"0, 0x1", "1, 0x3", "2, 0xF", "3, 0x0"})
  void anIdleWindowDrivesTheLanesOfItsAddress(int addressProtocol, int lanes) {
    rig.bus.write(FFMT, addressProtocol << 10);
    rig.step(4);
    assertThat(rig.bench.peek(rig.dut.pins.dqEnable)).isEqualTo(lanes);
  }

  @Test
  void bytesAreAssembledLittleEndian() {
    rig.bus.write(FFMT, 0x2000);
    wires.pads = () -> wires.sent.length() % 16;
    assertThat(window.readBurst(0, 8)).containsExactly(0x6745_2301, 0xEFCD_AB89);
    assertThat(window.read(8, 2)).isEqualTo(0x2301);
    assertThat(window.read(10, 2)).isEqualTo(0x6745);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6})
  void dataFramesAreEvenlySpacedAcrossBeats(int div) {
    int half = div + 1;
    rig.bus.write(SCKDIV, div);
    window.readBurst(0, 32);
    rig.step(10);
    rig.mark();
    window.readBurst(32, 32);
    int spacing = 16 * half + Math.max(0, 6 - half);
    int first = wires.sck.edges.get(0);
    assertThat(IntStream.range(0, 32).mapToObj(frame -> wires.sck.edges.get(16 * frame)))
        .isEqualTo(every(spacing, first, first + 31 * spacing));
    assertThat(wires.cs.edges).isEmpty();
  }

  @Test
  void refillTakesAsLongAsOnTheChip() {
    rig.mark();
    window.readBurst(0, 32);
    assertThat(rig.edge()).isBetween(2375, 2385);
    rig.mark();
    window.readBurst(32, 32);
    assertThat(rig.edge()).isBetween(2105, 2115);
  }

  @Test
  void jumpOrFormatWriteStartsANewCommand() {
    window.read(0);
    rig.step(1000);
    window.read(4);
    rig.bus.write(CSMODE, 3);
    window.read(8);
    assertThat(wires.cs.values).containsExactly(0);
    window.read(8);
    assertThat(wires.cs.values).containsExactly(0, 1, 0);
    rig.bus.write(FFMT, BOOT_FORMAT);
    window.read(12);
    assertThat(wires.cs.values).containsExactly(0, 1, 0, 1, 0);
  }

  @Test
  void choosingAnotherLineLeavesAnOpenCommandAlone() {
    window.read(0);
    rig.bus.write(CSID, 1);
    rig.step(100);
    window.read(4);
    assertThat(wires.cs.values).containsExactly(0);
    assertThat(wires.sent).hasSize(32 + 64);
    window.read(0);
    assertThat(wires.cs.values).containsExactly(0, 1);
  }

  @Test
  void disabledWindowReadsZerosAndLeavesThePins() {
    wires.pads = () -> 0xF;
    window.read(0);
    rig.bus.write(FCTRL, 0);
    rig.step(20);
    assertThat(wires.cs.values).containsExactly(0, 1);
    rig.mark();
    assertThat(window.readBurst(32, 32)).containsOnly(0);
    assertThat(wires.sck.edges).isEmpty();
    assertThat(wires.cs.edges).isEmpty();
  }

  @Test
  void pinsChangeHandsOnlyWhenTheirOwnerIsDone() {
    rig.bus.write(TXDATA, 0xFF);
    rig.bus.write(TXDATA, 0xFF);
    rig.step(200);
    assertThat(wires.sent).isEmpty();

    rig.bus.write(CSMODE, 2);
    rig.bus.write(FCTRL, 0);
    rig.bus.write(FCTRL, 1);
    window.read(ADDRESS, 1);
    assertThat(wires.sent).startsWith("1".repeat(16) + "00000011" + ADDRESS_BITS);
    assertThat(wires.cs.values).containsExactly(0, 1, 0);
    assertThat(IntStream.range(0, 3).map(unused -> rig.bus.read(RXDATA)))
        .containsExactly(0, 0, 1 << 31);
  }

  @Test
  void controllerWithoutAWindowSaysSo() {
    var plain = Design.of(() -> new Spi(new SpiConfig(1, 2, SpiConfig.Flash.NONE))).top();
    assertThatThrownBy(plain::window).hasMessageContaining("Flash.NONE");
  }
}
