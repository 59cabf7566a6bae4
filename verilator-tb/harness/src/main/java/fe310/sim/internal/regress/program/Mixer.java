package fe310.sim.internal.regress.program;

import fe310.sim.internal.regress.program.Menu.Kind;
import fe310.sim.internal.regress.program.Menu.Shape;
import java.util.BitSet;
import java.util.function.Supplier;

/**
 * Strings random pieces together. Every piece stands alone, so the program still ends properly with
 * any of them left out. One that is left out is made all the same, which keeps the others
 * unchanged.
 */
final class Mixer {
  /** Where the code will run. */
  enum Memory {
    DTIM,
    FLASH
  }

  /** The most by which {@link #mix} overshoots: a large piece inside the deepest nest. */
  static final int OVERSHOOT_BYTES = 400;

  /** Keeps a nest within reach of a JALR's 12-bit offset. */
  private static final int NEST_BYTES = 1200;

  /** The most that a piece adds around those inside it. */
  private static final int FRAME_BYTES = 36;

  /** The same for a piece that changes the mode or moves code. */
  private static final int LARGE_FRAME_BYTES = 160;

  /** The room that a large piece needs. */
  static final int LARGE_BYTES = 600;

  final Menu menu;

  private final Scope scope;
  private final BitSet omitted;
  private final int deepestNest;

  private Menu offered;
  private Memory memory = Memory.DTIM;
  private int pieces;
  private int depth;
  private int bytesLeft;
  private int nestEndsAt;

  Mixer(Scope scope, BitSet omitted, int deepestNest) {
    this.scope = scope;
    this.omitted = omitted;
    this.deepestNest = deepestNest;
    menu = new Menu(scope.dice);
    offered = menu;
  }

  /** How many pieces have been made; they are numbered from 0. */
  int pieces() {
    return pieces;
  }

  /** Makes about {@code bytes} of code, less what is left out. */
  Code mix(Memory where, int bytes) {
    memory = where;
    bytesLeft = bytes;
    Code code = scope.code();
    while (bytesLeft > 0) {
      nestEndsAt = Math.max(0, bytesLeft - NEST_BYTES);
      code.append(randomPiece());
    }
    return code;
  }

  /** Makes code into a piece that may be left out. */
  Code piece(Supplier<Code> maker) {
    int number = pieces++;
    Code code = maker.get();
    return omitted.get(number) ? scope.code() : code;
  }

  /** A few pieces for the inside of the one that is being made. */
  Code nest() {
    Code code = scope.code();
    depth++;
    for (int left = scope.dice.between(1, 7); left > 0 && bytesLeft > nestEndsAt; left--) {
      code.append(randomPiece());
    }
    depth--;
    return code;
  }

  /** The same from another menu, at every depth. */
  Code nest(Menu other) {
    offered = other;
    Code code = nest().append(nest());
    offered = menu;
    return code;
  }

  private Code randomPiece() {
    Kind kind = offered.choose(this::fitsHere);
    if (kind.shape() == Shape.NESTING || kind.shape() == Shape.LARGE_NESTING) {
      bytesLeft -= kind.shape() == Shape.NESTING ? FRAME_BYTES : LARGE_FRAME_BYTES;
      return piece(kind.maker());
    }
    Code code = kind.maker().get();
    bytesLeft -= code.size();
    return piece(() -> code);
  }

  private boolean fitsHere(Shape shape) {
    return switch (shape) {
      case PLAIN -> true;
      case NESTING -> depth < deepestNest;
      case LARGE, LARGE_NESTING -> depth == 0 && bytesLeft >= LARGE_BYTES;
      case DTIM_ONLY -> memory == Memory.DTIM;
    };
  }
}
