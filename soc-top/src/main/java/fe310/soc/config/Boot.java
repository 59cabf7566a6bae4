package fe310.soc.config;

import fe310.soc.internal.variant.G000;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/**
 * How the chip starts, once the mask ROM has jumped to the OTP.
 *
 * @param entry where the OTP's boot code jumps: an address in the flash window or the DTIM
 * @param dtimImage the DTIM's first words at power-on, for an FPGA with no usable flash
 */
public record Boot(long entry, List<Integer> dtimImage) {
  /** As on the silicon: the first byte of the flash. */
  public static final Boot FLASH = at(MemoryMap.FLASH.base());

  public Boot {
    dtimImage = List.copyOf(dtimImage);
  }

  public static Boot at(long entry) {
    return new Boot(entry, List.of());
  }

  /** Starts at the first word of a program that is part of the hardware. */
  public static Boot preloaded(List<Integer> dtimImage) {
    return new Boot(MemoryMap.DTIM_BASE, dtimImage);
  }

  /** The same from the DTIM's first bytes. */
  public static Boot preloaded(byte[] dtimImage) {
    int[] words = new int[(dtimImage.length + Integer.BYTES - 1) / Integer.BYTES];
    byte[] padded = Arrays.copyOf(dtimImage, words.length * Integer.BYTES);
    ByteBuffer.wrap(padded).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(words);
    return preloaded(Arrays.stream(words).boxed().toList());
  }

  public boolean startsInDtim() {
    return entry >= MemoryMap.DTIM_BASE;
  }

  /** Where the generated linker script puts a program's first instruction, on a G000. */
  public long programAddress() {
    return entry == FLASH.entry ? G000.VARIANT.board().userProgram() : entry;
  }
}
