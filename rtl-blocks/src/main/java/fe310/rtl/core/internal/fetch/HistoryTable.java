package fe310.rtl.core.internal.fetch;

import fe310.hdl.Bit;
import fe310.hdl.Module;
import fe310.hdl.UInt;
import fe310.rtl.core.CoreConfig;
import java.util.Arrays;

/**
 * The branch history table: the direction of a conditional branch, by its fetch address XOR the
 * directions of the branches before it. A look-up answers within the cycle.
 *
 * <p>Bit 0 of a row is the prediction and bit 1 the last outcome. The prediction changes once two
 * outcomes in a row have gone against it.
 */
final class HistoryTable extends Module {
  /** A branch is only looked up once it has been seen taken, so that is the best first guess. */
  private static final long TAKEN_TWICE = 0b11;

  final UInt pc = input(32);
  final UInt row;
  final UInt votes = output(2);

  /** The fetch follows the present prediction. */
  final Bit followed = input();

  /** Every prediction that is still in the pipeline is void. */
  final Bit restore = input();

  final Outcome outcome;

  HistoryTable(CoreConfig config) {
    describe("Predicts the direction of conditional branches.");
    int size = config.predictor().bhtEntries();
    unused(pc); // Only its low bits choose a row.
    int width = Prediction.indexWidth(size);
    row = output(width);
    outcome = input(new Outcome(config));

    long[] initialRows = new long[size];
    Arrays.fill(initialRows, TAKEN_TWICE);
    var rows = memory(size, 2).contents(initialRows);
    var guessedHistory = reg(width).init(0);
    var provenHistory = reg(width).init(0);

    row.set(pc.bits(width, 1).xor(guessedHistory));
    votes.set(rows.readAsync(row));

    var trains = outcome.valid.and(outcome.prediction.usedHistory);
    var before = outcome.prediction.votes;
    var majority = mux(before.msb().eq(before.lsb()), before.lsb(), outcome.taken);
    when(trains, () -> rows.write(outcome.prediction.row, cat(outcome.taken, majority)));

    var history = mux(trains, shiftIn(provenHistory, outcome.taken), provenHistory);
    provenHistory.set(history);
    when(restore, () -> guessedHistory.set(history))
        .elseWhen(followed, () -> guessedHistory.set(shiftIn(guessedHistory, votes.lsb())));
  }

  private static UInt shiftIn(UInt history, Bit direction) {
    return cat(history, direction).truncate(history.width());
  }
}
