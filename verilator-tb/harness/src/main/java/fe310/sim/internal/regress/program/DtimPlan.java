package fe310.sim.internal.regress.program;

/**
 * Where one program's handler and code lie in the DTIM. They move with the seed, and all that they
 * leave free is data.
 *
 * @param codeEnd the end of the room for code, which the program need not fill
 */
record DtimPlan(int handler, int codeEnd, int dtimEnd) {
  private static final int HANDLER_BYTES = 192;
  private static final int FIRST_FREE = Layout.DATA + Layout.DATA_BYTES;

  /** The most code that a DTIM of this size can take. */
  static int room(int dtimSize) {
    return Layout.DTIM + dtimSize - FIRST_FREE - HANDLER_BYTES;
  }

  static DtimPlan draw(Dice dice, int dtimSize, int codeBytes) {
    int words = (codeBytes + 3) / 4;
    int handler = FIRST_FREE + 4 * dice.between(0, room(dtimSize) / 4 - words);
    return new DtimPlan(handler, handler + HANDLER_BYTES + 4 * words, Layout.DTIM + dtimSize);
  }

  int code() {
    return handler + HANDLER_BYTES;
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
