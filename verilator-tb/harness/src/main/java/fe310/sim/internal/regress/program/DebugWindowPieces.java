package fe310.sim.internal.regress.program;

/** The debug module as a program sees it, leaving alone what a debugger is using. */
final class DebugWindowPieces implements DevicePieces {
  private static final int CLEAR_INTERRUPT = 0x100;
  private static final int SET_HALTNOT = 0x10C;
  private static final int RAM = 0x400;
  private static final int RAM_WORDS = 7;
  private static final int ROM = 0x800;
  private static final int HART_ID_BITS = 10;

  private final Block block;

  DebugWindowPieces(Scope scope) {
    Dice dice = scope.dice;
    block = new Block(scope, scope.map.debug()).free(ROM, ROM + 0x20, RAM + 4 * RAM_WORDS);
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
