package fe310.tools.internal.board;

import fe310.soc.BadInputException;
import fe310.tools.internal.fpga.JavaNames;
import fe310.tools.internal.fpga.Project;
import fe310.tools.internal.io.OutputFolder;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** A design on a board, elaborated. */
public interface BoardDesign {
  /** The manifest of plain {@code generate}, so that either replaces what the other wrote. */
  String MANIFEST = "generate";

  /** Among the files, if the design has something for the flash at the firmware's offset. */
  String FIRMWARE = "board/firmware.bin";

  Board board();

  Project project();

  /** All that {@code generate --board} writes, by path: the project's sources and files too. */
  Map<String, byte[]> files();

  JavaNames javaNames();

  /**
   * The whole flash, if the design has anything in it beside the bitstream.
   *
   * @throws BadInputException if the bitstream leaves no room for that
   */
  Optional<byte[]> flashImage(byte[] bitstream);

  default void write(Path folder) {
    OutputFolder.write(folder, MANIFEST, files());
  }
}
