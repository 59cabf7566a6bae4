package fe310.sim;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.hdl.Design;
import fe310.soc.Fe310;
import fe310.soc.config.ChipConfig;
import fe310.tools.internal.process.Command;
import fe310.tools.internal.process.Tool;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Boots the Verilog that users get in a second simulator, where all that is not reset is X. */
class IcarusBootTest {
  private static final String BOARD = "pins_only_board.v";
  private static final int FLASH_BYTES = 4096;
  private static final int PROGRAM_OFFSET = 4 << 20;

  @Test
  void bootsFromFlashAndPrints(@TempDir Path folder) throws IOException {
    Map<String, String> verilog = Design.of(() -> new Fe310(ChipConfig.g000())).verilog();
    for (Map.Entry<String, String> file : verilog.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    try (InputStream board = IcarusBootTest.class.getResourceAsStream(BOARD)) {
      Files.copy(board, folder.resolve(BOARD));
    }
    byte[] flash = Program.load(Firmware.flash("board/four_state", "-Os")).flash();
    Files.writeString(folder.resolve("flash.hex"), hex(flash, 0) + hex(flash, PROGRAM_OFFSET));

    Tool.IVERILOG.command("-g2005", "-o", "board", BOARD, verilog.keySet()).in(folder).runOrFail();
    Command.Result run =
        Tool.VVP.command("-n", "board").in(folder).timeout(Duration.ofMinutes(10)).runOrFail();

    // 7 factorial, and 1 from the interrupt handler.
    assertThat(run.output()).isEqualTo("5041\n");
  }

  private static String hex(byte[] flash, int offset) {
    byte[] part = Arrays.copyOfRange(flash, offset, offset + FLASH_BYTES);
    return HexFormat.ofDelimiter("\n").formatHex(part) + "\n";
  }
}
