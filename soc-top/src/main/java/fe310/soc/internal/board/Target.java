package fe310.soc.internal.board;

import fe310.soc.BadInputException;
import fe310.soc.config.Boot;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.MemoryMap;
import fe310.soc.internal.TopPort;
import fe310.soc.internal.board.wiring.Wiring;
import fe310.soc.internal.board.wiring.WiringReader;
import fe310.tools.internal.board.Board;
import fe310.tools.internal.fpga.Pll;
import java.util.Arrays;
import java.util.Optional;

/**
 * A chip fitted to a board: its clock is one that the PLL can make, and it boots from above the
 * bitstream or from its own RAM.
 */
public record Target(
    Board board, Wiring wiring, Pll pll, ChipConfig config, Optional<Firmware> firmware) {
  private static final long FLASH_BASE = MemoryMap.FLASH.base();

  /**
   * Fits a chip to a board. A boot address other than the silicon's is kept, if the board allows
   * it.
   *
   * @throws BadInputException if the board's signals are wrong, or the clock or the boot address is
   *     out of its reach
   */
  public static Target of(Board board, ChipConfig config, double clockMhz) {
    Wiring wiring = WiringReader.read(board, TopPort.allOf(config));
    Pll pll = Pll.solve(board.family().pllLimits(), board.oscillator().hertz(), clockMhz);
    Boot boot = config.boot();
    if (boot.entry() == Boot.FLASH.entry()) {
      long entry =
          board
              .flash()
              .map(flash -> FLASH_BASE + flash.firmwareOffset())
              .orElse(MemoryMap.DTIM_BASE);
      boot = new Boot(entry, boot.dtimImage());
    } else if (!boot.startsInDtim()) {
      // The board's own checks of an offset apply.
      board = board.withFirmwareOffset(boot.entry() - FLASH_BASE, "boot.entry");
    }
    ChipConfig fitted = config.toBuilder().clockHz(pll.outputHz()).boot(boot).build();
    return new Target(board, wiring, pll, fitted, Optional.empty());
  }

  /**
   * Adds a program. What it has in the DTIM becomes part of the hardware, and if it starts there,
   * the chip boots straight into it.
   *
   * @throws BadInputException if it needs flash that the board lacks or the bitstream takes
   */
  public Target with(Firmware program) {
    int first = program.firstFlashOffset();
    if (first >= 0 && board.flash().isEmpty()) {
      throw new BadInputException(
          "%s is linked for the flash, and %s has none; link it with the sw/link.ld of this board"
              .formatted(program.name(), board.name()));
    }
    if (first >= 0 && first < firmwareOffset()) {
      throw new BadInputException(
          ("%s starts at flash offset 0x%X, but the bitstream may reach 0x%X;"
                  + " link it for 0x%08X, or lower --firmware-offset")
              .formatted(program.name(), first, firmwareOffset(), FLASH_BASE + firmwareOffset()));
    }
    if (config.boot().startsInDtim() && !program.startsInDtim()) {
      throw new BadInputException(
          "%s starts in the flash, but boot.entry is in the DTIM; drop that key, or relink it"
              .formatted(program.name()));
    }
    long entry = program.startsInDtim() ? program.entry() : config.boot().entry();
    ChipConfig loaded = config.toBuilder().boot(new Boot(entry, program.dtimWords())).build();
    return new Target(board, wiring, pll, loaded, Optional.of(program));
  }

  /** Where the firmware goes in the flash; 0 on a board with none. */
  public int firmwareOffset() {
    return board.firmwareOffset().orElse(0);
  }

  /** What to program at {@link #firmwareOffset}, if there is anything. */
  public Optional<byte[]> firmwareImage() {
    return firmware
        .filter(program -> program.firstFlashOffset() >= 0)
        .map(program -> program.flashFrom(firmwareOffset()));
  }

  /**
   * The whole flash: the bitstream, erased bytes, then the firmware. Empty without firmware in it.
   *
   * @throws BadInputException if the bitstream reaches into the firmware's place
   */
  public Optional<byte[]> flashImage(byte[] bitstream) {
    int offset = firmwareOffset();
    boolean usesFlash = firmwareImage().isPresent() || !config.boot().startsInDtim();
    if (usesFlash && bitstream.length > offset) {
      throw new BadInputException(
          "the bitstream ends at 0x%X, past the firmware's offset 0x%X; raise --firmware-offset"
              .formatted(bitstream.length, offset));
    }
    return firmwareImage()
        .map(
            program -> {
              byte[] image = Arrays.copyOf(bitstream, offset + program.length);
              Arrays.fill(image, bitstream.length, offset, Firmware.ERASED);
              System.arraycopy(program, 0, image, offset, program.length);
              return image;
            });
  }

  /** One line that says what was achieved. */
  public String summary() {
    long entry = config.boot().entry();
    String boot =
        config.boot().startsInDtim()
            ? "boots from preloaded RAM at 0x%08X".formatted(entry)
            : "boots from flash offset 0x%X".formatted(entry - FLASH_BASE);
    return "%s (%s): core clock %s MHz from %s MHz (VCO %s MHz); %s"
        .formatted(
            board.title(),
            board.part().code(),
            Pll.megahertz(pll.outputHz()),
            Pll.megahertz(pll.inputHz()),
            Pll.megahertz(pll.vcoHz()),
            boot);
  }
}
