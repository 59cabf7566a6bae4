package fe310.sim.internal.regress.program;

import fe310.rtl.core.CoreConfig.Extension;
import fe310.soc.config.ChipConfig;

/**
 * Where one program's handler and code lie in the DTIM. They move with the seed, and all that they
 * leave free is data.
 *
 * @param code where the room for the handler and its vectors ends
 * @param codeEnd the end of the room for code, which the program need not fill
 */
record DtimPlan(int handler, int code, int codeEnd, int dtimEnd) {
  private static final int HANDLER_BYTES = 192;
  private static final int RETURN_TO_MACHINE_MODE_BYTES = 16;
  private static final int VECTOR_ALIGNMENT = 64;
  private static final int VECTOR_BYTES = 48;
  private static final int FIRST_FREE = Layout.DATA + Layout.DATA_BYTES;

  /** The most code that the chip's DTIM can take. */
  static int room(ChipConfig config) {
    return Layout.DTIM + config.dtimSize() - FIRST_FREE - handlerBytes(config);
  }

  static DtimPlan draw(Dice dice, ChipConfig config, int codeBytes) {
    int words = (codeBytes + 3) / 4;
    int handler = FIRST_FREE + 4 * dice.between(0, room(config) / 4 - words);
    int code = handler + handlerBytes(config);
    return new DtimPlan(handler, code, code + 4 * words, Layout.DTIM + config.dtimSize());
  }

  private static int handlerBytes(ChipConfig config) {
    return HANDLER_BYTES
        + (config.has(Extension.USER) ? RETURN_TO_MACHINE_MODE_BYTES : 0)
        + (config.has(Extension.VECTORED) ? VECTOR_BYTES + VECTOR_ALIGNMENT : 0);
  }

  /** The table for vectored traps, on a chip that has them. */
  int vectors() {
    return (code - VECTOR_BYTES) & -VECTOR_ALIGNMENT;
  }

  /** Whether a program may store here without harm to its code or its checksum. */
  boolean isSpare(int address) {
    return (FIRST_FREE <= address && address < handler)
        || (codeEnd <= address && address < dtimEnd);
  }

  int spareWords() {
    return (handler - FIRST_FREE + dtimEnd - codeEnd) / 4;
  }

  /** The address of a spare word, counted from the lowest. */
  int spareWord(int index) {
    int address = FIRST_FREE + 4 * index;
    return address < handler ? address : address - handler + codeEnd;
  }
}
