package fe310.hdl.internal.draft;

import fe310.hdl.internal.Exprs;
import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.Op;
import fe310.hdl.netlist.SourceLine;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The untyped thing behind a signal. Constants belong to no module. */
public final class Node {
  public enum Kind {
    CONSTANT,
    OPERATOR,
    SLICE,
    MEMORY_READ,
    WIRE,
    REGISTER,
    INPUT,
    OUTPUT,
    INOUT
  }

  /** A result that could be mistaken for the thing that it reads. */
  public enum Reading {
    SELECT,
    MEMORY_PORT
  }

  public final @Nullable ModuleDraft owner;
  public final int width;
  public final Label label;

  public Kind kind;
  public SourceLine source;
  public boolean signed;
  public Notes notes = new Notes();

  /** When it stopped being a new wire, on the clock of {@link Label#birth}. */
  public int firstUse = Integer.MAX_VALUE;

  /** Set if the language made and drives it, on behalf of a call that reads something. */
  public @Nullable Reading reading;

  // What a computed node is made of.
  public List<Node> operands = List.of();
  public Op op = Op.CONCAT;
  public int low;
  public @Nullable MemoryDraft memory;
  public Expr.@Nullable Const constant;
  private Expr.@Nullable Const foldedValue;

  // What drives a declared node. For a closed module's port, these are the parent's.
  public Drivers drivers = new Drivers();
  public @Nullable Block block;
  public @Nullable Domain domain;
  public Expr.@Nullable Const resetValue;
  public Expr.@Nullable Const powerOnValue;

  public Node(@Nullable ModuleDraft owner, Kind kind, int width, SourceLine source, Label label) {
    this.owner = owner;
    this.kind = kind;
    this.width = width;
    this.source = source;
    this.label = label;
    if (owner != null) {
      block = owner.block;
      owner.nodes.add(this);
    }
    if (kind != Kind.WIRE) {
      firstUse = label.birth;
    }
  }

  /** The signal that this is part of; itself if it is no slice. */
  public Node whole() {
    Node whole = this;
    while (whole.kind == Kind.SLICE) {
      whole = whole.operands.get(0);
    }
    return whole;
  }

  /** The position of its lowest bit within {@link #whole}. */
  public int offset() {
    int offset = 0;
    for (Node part = this; part.kind == Kind.SLICE; part = part.operands.get(0)) {
      offset += part.low;
    }
    return offset;
  }

  /** The first declared signal that it is computed from; itself if it is not computed. */
  public Node origin() {
    Node origin = this;
    while (origin.isComputed()) {
      List<Node> inputs = origin.operands;
      origin =
          inputs.stream().filter(input -> input.owner != null).findFirst().orElse(inputs.get(0));
    }
    return origin;
  }

  public boolean isNewWire() {
    return kind == Kind.WIRE && drivers.isEmpty();
  }

  public void becomeChildPort(@Nullable Block blockInParent) {
    drivers = new Drivers();
    // A black box has no Verilog of ours, so what it says of a port goes on the parent's wire.
    notes = owner != null && owner.blackBox ? notes.forParent() : new Notes();
    block = blockInParent;
  }

  public boolean isPort() {
    return kind == Kind.INPUT || kind == Kind.OUTPUT || kind == Kind.INOUT;
  }

  public boolean isComputed() {
    return kind == Kind.OPERATOR || kind == Kind.SLICE || kind == Kind.MEMORY_READ;
  }

  /** The value of a constant, or of logic on constants alone. */
  public Expr.@Nullable Const folded() {
    if (constant != null || (kind != Kind.OPERATOR && kind != Kind.SLICE) || op == Op.DONT_CARE) {
      return constant;
    }
    if (foldedValue == null) {
      var values = new ArrayList<Expr>();
      for (Node operand : operands) {
        Expr.Const value = operand.folded();
        if (value == null) {
          return null;
        }
        values.add(value);
      }
      foldedValue =
          (Expr.Const)
              (kind == Kind.SLICE
                  ? Exprs.slice(values.get(0), low, width)
                  : Exprs.apply(op, width, values));
    }
    return foldedValue;
  }
}
