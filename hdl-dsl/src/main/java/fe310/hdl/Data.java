package fe310.hdl;

import fe310.hdl.internal.draft.Assignment;
import fe310.hdl.internal.draft.Label;
import fe310.hdl.internal.draft.Node;
import fe310.hdl.netlist.Op;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Anything made of signals: a {@link Signal}, a {@link Bundle} or a {@link Vec}. */
public abstract class Data {
  /** One signal of an aggregate, its path within it, and whether it runs against the flow. */
  record Leaf(String path, Signal<?> signal, boolean flipped) {}

  @Nullable Flip flip;

  Data() {}

  abstract Label label();

  abstract void collect(String path, boolean reversed, List<Leaf> leaves);

  final boolean runsAgainst(Aggregate whole) {
    return flip != null && flip.holdsIn(whole);
  }

  final List<Leaf> leaves() {
    var leaves = new ArrayList<Leaf>();
    collect("", false, leaves);
    return leaves;
  }

  /** The leaves, for a use that would be wrong if a signal were missing from them. */
  final List<Leaf> allLeaves() {
    List<Leaf> leaves = leaves();
    noteUse();
    return leaves;
  }

  void noteUse() {}

  /** The number of bits in all its signals. */
  public int width() {
    return leaves().stream().mapToInt(leaf -> leaf.signal.width()).sum();
  }

  /** All its bits as one number, the first member in the lowest bits. */
  public final UInt pack() {
    var parts = new ArrayList<Node>();
    allLeaves().forEach(leaf -> parts.add(leaf.signal.node));
    Collections.reverse(parts);
    return new UInt(Nodes.apply(Op.CONCAT, width(), parts));
  }

  /** Drives all its signals from one number laid out as by {@link #pack}. */
  public final void unpack(UInt bits) {
    if (bits.width() != width()) {
      throw Mistakes.assignedWidth(label(), width(), bits.node);
    }
    int low = 0;
    for (Leaf leaf : allLeaves()) {
      Node target = leaf.signal.node;
      Assignments.record(
          target, Nodes.slice(bits.node, low, target.width), Assignment.Strength.BULK);
      low += target.width;
    }
  }

  /** Drives zero onto all its signals but flipped ones, as a default that later sets override. */
  public final void clear() {
    for (Leaf leaf : allLeaves()) {
      if (!leaf.flipped) {
        Node zero = Nodes.constant(BigInteger.ZERO, leaf.signal.width());
        Assignments.record(leaf.signal.node, zero, Assignment.Strength.DEFAULT);
      }
    }
  }

  /** Whether the two are one Java object. To compare values in hardware, use {@link Signal#eq}. */
  @Override
  public boolean equals(@Nullable Object other) {
    if (this != other && ModuleBuilder.currentOrNull() != null && Caller.isComparing()) {
      Warnings.here(
          () ->
              "equals compares "
                  + Mistakes.describe(label())
                  + " as a Java object, once, so it makes no hardware",
          "write a.eq(b), or a.pack().eq(b.pack()) for bundles; Objects.equals compares the objects without this warning");
    }
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
