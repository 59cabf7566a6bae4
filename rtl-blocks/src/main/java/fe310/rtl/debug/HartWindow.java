package fe310.rtl.debug;

import static fe310.hdl.Hdl.when;
import static fe310.rtl.tilelink.TileLink.WORD_BYTES;

import fe310.hdl.Switch;
import fe310.hdl.UInt;

/** What both debug modules need to serve the hart's accesses. */
final class HartWindow {
  private HartWindow() {}

  /** Adds a case for each instruction to a switch on the address in words. */
  static void showCode(Switch byWord, int address, int[] code, UInt readData) {
    for (int index = 0; index < code.length; index++) {
      long instruction = Integer.toUnsignedLong(code[index]);
      byWord.is(address / WORD_BYTES + index, () -> readData.set(instruction));
    }
  }

  static void writeLanes(UInt word, UInt data, UInt lanes) {
    for (int lane = 0; lane < WORD_BYTES; lane++) {
      int low = lane * Byte.SIZE;
      int high = low + Byte.SIZE - 1;
      when(lanes.bit(lane), () -> word.bits(high, low).set(data.bits(high, low)));
    }
  }
}
