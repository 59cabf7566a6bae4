package fe310.hdl.internal.check;

import fe310.hdl.DesignException;
import fe310.hdl.netlist.SourceLine;
import fe310.hdl.netlist.Statement;
import java.util.BitSet;
import java.util.List;

/** Refuses a wire with a bit that is never driven, or driven only under some conditions. */
public final class DriverCheck {
  private DriverCheck() {}

  public static void requireComplete(
      String subject, int width, List<Statement> body, SourceLine source) {
    var ever = new BitSet();
    Statement.forEachAssign(
        body, (assign, guards) -> ever.set(assign.low(), assign.low() + assign.value().width()));
    int low = ever.nextClearBit(0);
    if (low < width) {
      int high = ever.nextSetBit(low) < 0 ? width - 1 : ever.nextSetBit(low) - 1;
      String bits =
          high == low
              ? "bit " + low + " of " + subject + " is"
              : "bits " + high + " to " + low + " of " + subject + " are";
      throw new DesignException(
          source, bits + " never driven", "set every bit, or call clear() first");
    }
    if (!isComplete(width, body)) {
      throw new DesignException(
          source,
          subject + " is set only under some conditions, so it would be a latch",
          "set a default before the when or switchOn, add an otherwise, or make it a reg");
    }
  }

  public static boolean isComplete(int width, List<Statement> body) {
    return always(body).cardinality() == width;
  }

  /** The bits that the statements set whichever way their conditions go. */
  public static BitSet always(List<Statement> body) {
    var bits = new BitSet();
    for (Statement statement : body) {
      if (statement instanceof Statement.Assign assign) {
        bits.set(assign.low(), assign.low() + assign.value().width());
      } else if (statement instanceof Statement.If chain) {
        BitSet common = always(chain.otherwise());
        chain.branches().forEach(branch -> common.and(always(branch.body())));
        bits.or(common);
      } else if (statement instanceof Statement.Switch choice) {
        BitSet common = always(choice.otherwise());
        choice.cases().forEach(arm -> common.and(always(arm.body())));
        bits.or(common);
      }
    }
    return bits;
  }
}
