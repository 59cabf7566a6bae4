package fe310.sim.internal.program;

import fe310.sim.internal.program.Image.Reservation;
import fe310.sim.internal.program.Image.Segment;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.MemoryMap;
import fe310.soc.internal.variant.Variants;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An image that has been checked against a chip's memories, and joined to its boot chain. */
public final class Placement {
  public static final int FLASH_BASE = (int) MemoryMap.FLASH.base();

  private static final long FLASH_WINDOW_END = MemoryMap.FLASH.end();
  private static final long DTIM_BASE = MemoryMap.DTIM_BASE;

  /** An address this close above the DTIM means a program for a larger one, not another chip. */
  private static final long DTIM_NEIGHBOURHOOD_END = DTIM_BASE + (256 << 20);

  private final Image image;
  private final ChipConfig chip;

  /** Where the board's boot loader jumps, and so where programs for it are linked. */
  private final long userProgram;

  private final List<Segment> segments;
  private final long flashEnd;
  private final long dtimEnd;
  private final long boot;
  private final long entry;
  private final boolean hasBootJump;

  public Placement(Image image, int flashBytes, int dtimBytes, int bootAddress, ChipConfig chip) {
    this.image = image;
    this.chip = chip;
    boot = Integer.toUnsignedLong(bootAddress);
    userProgram = Variants.of(chip).board().userProgram();
    segments = new ArrayList<>(image.segments());
    segments.sort(Comparator.comparingLong(Segment::address));
    flashEnd = (long) FLASH_BASE + flashBytes;
    dtimEnd = DTIM_BASE + dtimBytes;

    segments.forEach(this::checkPlace);
    checkOverlaps();
    checkDtimSize();
    entry = segments.isEmpty() ? userProgram : chooseEntry();
    hasBootJump = !isLoaded(boot);
    if (hasBootJump) {
      addJump();
    }
  }

  public int entry() {
    return (int) entry;
  }

  public boolean hasBootJump() {
    return hasBootJump;
  }

  public List<String> warnings() {
    return Stream.concat(
            otherBoard().map(hint -> image.name() + " " + hint).stream(),
            new LinkCheck(image, dtimEnd, chip.variant()).warnings().stream())
        .toList();
  }

  /** A chip that boots from elsewhere, as on an FPGA, takes its programs where it boots. */
  private Optional<String> otherBoard() {
    return LinkCheck.otherBoard(image, chip.variant()).filter(hint -> boot == FLASH_BASE);
  }

  public byte[] flash() {
    List<Segment> inFlash = segments.stream().filter(s -> s.address() < DTIM_BASE).toList();
    long end = inFlash.stream().mapToLong(Segment::end).max().orElse(FLASH_BASE);
    byte[] bytes = new byte[(int) (end - FLASH_BASE)];
    Arrays.fill(bytes, (byte) 0xFF);
    inFlash.forEach(segment -> copy(segment, bytes, FLASH_BASE));
    return bytes;
  }

  public byte[] dtim() {
    int wholeWords = (int) (preloadedDtimEnd() - DTIM_BASE + 3) & -4;
    byte[] bytes = new byte[wholeWords];
    segments.stream().filter(s -> s.address() >= DTIM_BASE).forEach(s -> copy(s, bytes, DTIM_BASE));
    return bytes;
  }

  private static void copy(Segment segment, byte[] memory, long base) {
    int offset = (int) (segment.address() - base);
    segment.bytes().duplicate().get(memory, offset, segment.bytes().remaining());
  }

  private void checkPlace(Segment segment) {
    boolean inFlashWindow = FLASH_BASE <= segment.address() && segment.address() < FLASH_WINDOW_END;
    if (inFlashWindow && segment.end() > flashEnd) {
      throw image.error(
          "is too large for the flash: it ends at 0x%08x, and the flash at 0x%08x%s"
              .formatted(
                  segment.end(), flashEnd, otherBoard().map(hint -> ". It " + hint).orElse("")));
    }
    if (!inFlashWindow && !isNearDtim(segment.address())) {
      throw image.error(
          ("has %d bytes at 0x%08x, where the chip has neither flash nor RAM;"
                  + " link it for 0x%08x (flash) or 0x%08x (DTIM), as the generated link.ld does")
              .formatted(segment.bytes().remaining(), segment.address(), userProgram, DTIM_BASE));
    }
  }

  private void checkOverlaps() {
    for (int i = 1; i < segments.size(); i++) {
      long address = segments.get(i).address();
      if (address < segments.get(i - 1).end()) {
        throw image.error("gives two contents for address 0x%08x".formatted(address));
      }
    }
  }

  private void checkDtimSize() {
    long end = preloadedDtimEnd();
    for (Reservation reservation : image.reservations()) {
      if (isNearDtim(reservation.address())) {
        end = Math.max(end, reservation.end());
      }
    }
    if (end > dtimEnd) {
      long needed = end - DTIM_BASE;
      throw image.error(
          ("is too large for the DTIM: it needs %d bytes, and the chip has %d;"
                  + " shrink it, or try %s")
              .formatted(needed, dtimEnd - DTIM_BASE, DtimSizes.optionFor(end)));
    }
  }

  private long preloadedDtimEnd() {
    long end = DTIM_BASE;
    for (Segment segment : segments) {
      end = Math.max(end, segment.end());
    }
    for (Reservation reservation : image.reservations()) {
      if (reservation.preloaded() && isNearDtim(reservation.address())) {
        end = Math.max(end, reservation.end());
      }
    }
    return end;
  }

  private static boolean isNearDtim(long address) {
    return DTIM_BASE <= address && address < DTIM_NEIGHBOURHOOD_END;
  }

  private long chooseEntry() {
    if (isLoaded(boot)) {
      return boot;
    }
    long usual = isLoaded(userProgram) ? userProgram : segments.get(0).address();
    long chosen = image.entry().orElse(usual);
    if (!isLoaded(chosen) || chosen % 2 != 0) {
      throw image.error(
          "has its entry point at 0x%08x, where it has no instruction; set ENTRY in its linker script"
              .formatted(chosen));
    }
    return chosen;
  }

  private void addJump() {
    var standIn = new BootStandIn(chip, (int) boot);
    boolean inFlash = FLASH_BASE <= boot && boot + standIn.bytes() <= flashEnd;
    boolean inTheWay =
        segments.stream().anyMatch(s -> s.address() < boot + standIn.bytes() && boot < s.end());
    if (!inFlash || inTheWay) {
      throw image.error(
          "has no instruction at 0x%08x, where this chip boots; link it for that address"
              .formatted(boot));
    }
    segments.add(new Segment(boot, standIn.to((int) entry)));
  }

  private boolean isLoaded(long address) {
    return segments.stream().anyMatch(segment -> segment.holds(address));
  }
}
