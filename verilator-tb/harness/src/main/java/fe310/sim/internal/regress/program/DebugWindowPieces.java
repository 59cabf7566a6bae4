package fe310.sim.internal.regress.program;

import fe310.model.internal.isa.Feature;

/** The debug module as a program sees it, leaving alone what a debugger is using. */
final class DebugWindowPieces implements DevicePieces {
  private static final int CLEAR_INTERRUPT = 0x100;
  private static final int SET_HALTNOT = 0x10C;
  private static final int RAM = 0x400;
  private static final int RAM_WORDS = 7;
  private static final int ROM = 0x800;
  private static final int HART_ID_BITS = 10;

  // Version 0.13.
  private static final int PARKED = 0x100;
  private static final int[] OTHER_REPORTS = {0x104, 0x108, 0x10C};
  private static final int[] MADE_WORDS = {0x300, 0x338, 0x33C, 0x400};
  private static final int BUFFER = 0x340;
  private static final int DATA = 0x380;

  private final Block block;

  DebugWindowPieces(Scope scope) {
    block = new Block(scope, scope.map.debug()).free(ROM, ROM + 0x20);
    if (scope.has(Feature.DEBUG_0_13)) {
      addVersion013();
    } else {
      addVersion011(scope.dice);
    }
  }

  /** The debugger writes the buffer anew after each halt, but believes a report of parking. */
  private void addVersion013() {
    block.neverWritten(PARKED).free(OTHER_REPORTS).free(MADE_WORDS);
    for (int offset = BUFFER; offset <= DATA; offset += Integer.BYTES) {
      block.free(offset);
    }
  }

  private void addVersion011(Dice dice) {
    block.free(RAM + 4 * RAM_WORDS);
    // These name a hart, and must name one that does not exist.
    block.guarded(CLEAR_INTERRUPT, () -> 1 << dice.below(HART_ID_BITS));
    block.guarded(SET_HALTNOT, () -> 1 << dice.below(HART_ID_BITS));
    for (int word = 0; word < RAM_WORDS; word++) {
      if (word == Layout.OWN_DEBUG_RAM_WORD) {
        block.free(RAM + 4 * word);
      } else {
        block.neverWritten(RAM + 4 * word);
      }
    }
  }

  @Override
  public Block block() {
    return block;
  }

  @Override
  public void offer(Menu menu, int share) {
    menu.add(share, block::wild);
  }
}
