package fe310.sim.internal.regress.program;

/** Priorities, enables, the threshold, and claims outside the handler, for every source. */
final class PlicPieces implements DevicePieces {
  static final int ENABLES = 0x2000;
  static final int CLAIM = 0x20_0004;

  private static final int PENDING = 0x1000;
  private static final int THRESHOLD = 0x20_0000;
  private static final int PRIORITIES = 8;

  private final Scope scope;
  private final Dice dice;
  private final Block block;

  /** Apart, or so many would crowd the other registers out. */
  private final Block priorities;

  private final int sources;

  PlicPieces(Scope scope) {
    this.scope = scope;
    dice = scope.dice;
    sources = scope.config.interruptSources();
    block = new Block(scope, scope.map.plic());
    block.free(THRESHOLD, () -> dice.upToBits(3)).free(CLAIM, () -> dice.below(sources + 2));
    for (int word = 0; word <= sources / Integer.SIZE; word++) {
      block.free(PENDING + 4 * word).free(ENABLES + 4 * word, () -> ~dice.fewBits());
    }
    priorities = new Block(scope, scope.map.plic());
    for (int id = 0; id <= sources + 1; id++) {
      priorities.free(4 * id, () -> dice.below(PRIORITIES));
    }
  }

  @Override
  public Block block() {
    return block;
  }

  @Override
  public void offer(Menu menu, int share) {
    menu.always(share / 2, block::wild);
    menu.always(share / 4, priorities::wild);
    menu.add(share / 30, priorities::survey);
    menu.add(share / 30, this::rankNeighbours);
    menu.add(share / 10, this::serve);
    menu.add(share / 50, this::completeAll);
  }

  /** Gives a run of sources their priorities, many of them equal. */
  private Code rankNeighbours() {
    int first = dice.between(1, sources);
    int count = Math.min(dice.between(2, 12), sources + 1 - first);
    int priority = dice.below(PRIORITIES);
    int step = dice.below(PRIORITIES);
    return Script.of(scope, script -> script.series(block.at(4 * first), 4, count, priority, step));
  }

  private Code serve() {
    int claim = block.at(CLAIM);
    return Script.of(
        scope, script -> script.repeat(dice.between(1, 4), () -> script.copy(claim, claim)));
  }

  /** Frees the sources that stray claims have left blocked. */
  private Code completeAll() {
    return Script.of(scope, script -> script.series(block.at(CLAIM), 0, sources, 1, 1));
  }
}
