package fe310.model.internal.device.spi;

import static fe310.model.internal.device.spi.SpiRegisters.CSMODE;
import static fe310.model.internal.device.spi.SpiRegisters.FCTRL;
import static fe310.model.internal.device.spi.SpiRegisters.FFMT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fe310.model.device.Access;
import fe310.model.internal.device.Rig;
import fe310.model.internal.device.flash.FlashChip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The flash, as its controller reaches it through the FIFOs and through the window. */
class FlashTest {
  private static final int FIRST_WORD = 0x4433_2211;
  private static final int QUAD_ENABLE = 0x40;

  private final FlashChip flash = new FlashChip(new byte[] {0x11, 0x22, 0x33, 0x44, 0x55});
  private final SpiModel spi = new SpiModel(1, 8, flash);
  private final Rig bus = new Rig(spi);

  @ParameterizedTest
  @ValueSource(
      ints = {0x0003_0007, 0x000B_0087, 0x003B_1087, 0x00BB_1447, 0x006B_2087, 0x00EB_2867})
  void everyReadCommandShowsTheArray(int ffmt) {
    flash.setStatus(QUAD_ENABLE);
    bus.write(FFMT, ffmt);
    assertThat(load(0)).isEqualTo(FIRST_WORD);
    assertThat(load(16 << 20)).isEqualTo(FIRST_WORD);
  }

  @ParameterizedTest
  @CsvSource({"0x00030007, 3", "0x00030007, 0", "0x00BB1447, 8", "0x00EB2867, 1"})
  void theShortCutTakesAboutAsLongAsThePins(int ffmt, int sckdiv) {
    flash.setStatus(QUAD_ENABLE);
    bus.write(FFMT, ffmt);
    bus.write(SpiRegisters.SCKDIV, sckdiv);
    bus.idle(1);
    var window = (FlashWindow) spi.window();
    assertThat(window.allowsDirectRead()).isTrue();
    long direct = window.directRead(0, 4);
    assertThat(window.directRead(4, 4)).as("a read that continues").isLessThan(direct * 2 / 3);
    load(0);
    // From rest there is no earlier selection to release, which takes two SCK periods.
    assertThat(window.edgesOfLastRead() + 4L * (sckdiv + 1)).isCloseTo(direct, within(sckdiv + 2L));
  }

  @Test
  void chipEraseNeedsEveryProtectionBitClear() {
    flash.setStatus(1 << 2);
    command(0x06);
    command(0xC7);
    assertThat(load(0)).isEqualTo(FIRST_WORD);
  }

  @Test
  void wrongFormatsShowWhatThePinsWould() {
    bus.write(FFMT, 0x00EB_2867);
    assertThat(load(0)).as("quad without its enable").isEqualTo(-1);
    bus.write(FFMT, 0x0003_0087);
    assertThat(load(0)).as("a byte of needless padding").isEqualTo(0x5544_3322);
    bus.write(FCTRL, 0);
    assertThat(load(0)).as("window off").isZero();
  }

  @Test
  void modeByteMakesTheOpcodeNeedless() {
    flash.setStatus(QUAD_ENABLE);
    bus.write(FFMT, 0xA0EB_2867);
    assertThat(load(0)).isEqualTo(FIRST_WORD);
    bus.write(FFMT, 0xA0EB_2866);
    assertThat(load(0)).isEqualTo(FIRST_WORD);
    bus.write(FFMT, 0x00EB_2866);
    assertThat(load(0)).isEqualTo(FIRST_WORD);
    bus.write(FFMT, 0x0003_0007);
    assertThat(load(0)).isEqualTo(FIRST_WORD);
  }

  @Test
  void identifiesItselfUnlessPoweredDown() {
    assertThat(command(0x9F, 0, 0, 0)).isEqualTo(0xFF9D_6018);
    command(0xB9);
    assertThat(command(0x9F, 0, 0, 0)).isEqualTo(-1);
    assertThat(command(0xAB, 0, 0, 0, 0) & 0xFF).isEqualTo(0x17);
    assertThat(command(0x9F, 0, 0, 0)).isEqualTo(0xFF9D_6018);
  }

  @Test
  void programmingNeedsTheLatchClearsBitsAndWrapsInThePage() {
    command(0x02, 0, 0, 0, 0);
    assertThat(load(0)).isEqualTo(FIRST_WORD);
    command(0x06);
    command(0x02, 0, 0, 0xFF, 0xAA, 0xF0);
    assertThat(command(0x05, 0) & 0xFF).as("busy").isEqualTo(0b11);
    spi.advance(200);
    assertThat(command(0x05, 0) & 0xFF).isZero();
    assertThat(load(0xFC)).isEqualTo(0xAAFF_FFFF);
    assertThat(load(0)).isEqualTo(0x4433_2210);
  }

  @ParameterizedTest
  @ValueSource(ints = {0x20, 0xD7, 0x52, 0xD8})
  void eraseSparesProtectedBlocks(int opcode) {
    flash.setStatus(9 << 2);
    erase(opcode);
    assertThat(load(0)).isEqualTo(FIRST_WORD);
    flash.setStatus(8 << 2);
    erase(opcode);
    assertThat(load(0)).isEqualTo(-1);
  }

  private void erase(int opcode) {
    command(0x06);
    command(opcode, 0, 0x0F, 0xFF);
    spi.advance(2000);
  }

  private int load(int offset) {
    return spi.window().read(Access.word(offset));
  }

  /** Sends bytes in one selection, and returns the last four that came back. */
  private int command(int... bytes) {
    bus.write(FCTRL, 0);
    bus.write(CSMODE, SpiRegisters.MODE_HOLD);
    int reply = 0;
    for (int data : bytes) {
      bus.write(SpiRegisters.TXDATA, data);
      int received;
      do {
        received = bus.read(SpiRegisters.RXDATA);
      } while (received < 0);
      reply = reply << 8 | received;
    }
    bus.write(CSMODE, 0);
    bus.idle(20);
    bus.write(FCTRL, 1);
    return reply;
  }
}
