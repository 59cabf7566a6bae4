package fe310.soc.internal.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.soc.config.Boot;
import fe310.soc.config.ChipConfig;
import fe310.tools.internal.board.Board;
import fe310.tools.internal.board.Boards;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TargetTest {
  private static final Board ULX3S = Boards.load("ulx3s-85f");
  private static final Board NO_FLASH =
      Boards.parse("bare", "bare.toml", "version = 1\nbase = \"ulx3s-85f\"\nflash = false");
  private static final int OFFSET = 0x40_0000;

  @Test
  void theChipGetsTheAchievedClockAndBootsAboveTheBitstream() {
    ChipConfig config = Target.of(ULX3S, ChipConfig.g000(), 48).config();

    assertThat(config.clockHz()).isEqualTo(48_076_923);
    assertThat(config.boot().entry()).isEqualTo(0x2040_0000);
  }

  @Test
  void theConfigurationsOwnBootAddressMovesTheFirmware() {
    Target target = Target.of(ULX3S, bootingAt(0x2020_0000), 16);

    assertThat(target.firmwareOffset()).isEqualTo(0x20_0000);
    assertThatThrownBy(() -> Target.of(ULX3S, bootingAt(0x2100_0000), 16))
        .hasMessageStartingWith("boot.entry: flash offset 0x1000000 must be");
    assertThatThrownBy(() -> Target.of(NO_FLASH, bootingAt(0x2020_0000), 16))
        .hasMessage("boot.entry: bare has no flash");
  }

  @Test
  void theFlashImageIsTheBitstreamThenErasedBytesThenTheFirmware() {
    Target target = on(ULX3S).with(inFlashAt(OFFSET));

    byte[] image = target.flashImage(new byte[] {1, 2}).orElseThrow();

    assertThat(Arrays.copyOf(image, 3)).containsExactly(1, 2, 0xFF);
    assertThat(Arrays.copyOfRange(image, OFFSET - 1, image.length)).containsExactly(0xFF, 0x13);
    assertThat(target.firmwareImage().orElseThrow()).containsExactly(0x13);
  }

  @Test
  void theBitstreamMustEndBeforeTheFirmware() {
    assertThat(on(ULX3S).flashImage(new byte[OFFSET])).isEmpty();
    assertThatThrownBy(() -> on(ULX3S).flashImage(new byte[OFFSET + 1]))
        .hasMessageStartingWith("the bitstream ends at 0x400001, past the firmware's offset");
    assertThatThrownBy(() -> on(ULX3S).with(inFlashAt(0)))
        .hasMessageStartingWith("a.elf starts at flash offset 0x0, but the bitstream may reach");
  }

  @Test
  void aProgramForTheDtimBecomesPartOfTheChip() {
    var program =
        new Firmware("a.elf", 0x8000_0004, new byte[0], new byte[] {1, 2, 3, 4, 5, 0, 0, 0});

    for (Board board : List.of(ULX3S, NO_FLASH)) {
      Target target = on(board).with(program);
      assertThat(target.config().boot()).isEqualTo(new Boot(0x8000_0004L, List.of(0x04030201, 5)));
      assertThat(target.flashImage(new byte[2 * OFFSET])).isEmpty();
    }
  }

  @Test
  void aBoardWithNoFlashBootsFromRamAndRefusesFlashFirmware() {
    assertThat(on(NO_FLASH).config().boot().entry()).isEqualTo(0x8000_0000L);
    assertThatThrownBy(() -> on(NO_FLASH).with(inFlashAt(OFFSET)))
        .hasMessageStartingWith("a.elf is linked for the flash, and bare has none");
  }

  private static Target on(Board board) {
    return Target.of(board, ChipConfig.g000(), 16);
  }

  private static ChipConfig bootingAt(long entry) {
    return ChipConfig.g000().toBuilder().boot(Boot.at(entry)).build();
  }

  private static Firmware inFlashAt(int offset) {
    byte[] flash = new byte[offset + 1];
    Arrays.fill(flash, Firmware.ERASED);
    flash[offset] = 0x13;
    return new Firmware("a.elf", 0x2000_0000 + offset, flash, new byte[0]);
  }
}
