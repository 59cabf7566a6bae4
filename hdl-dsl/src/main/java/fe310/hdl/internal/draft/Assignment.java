package fe310.hdl.internal.draft;

import fe310.hdl.netlist.SourceLine;
import org.jspecify.annotations.Nullable;

/** One {@code set} or memory write. */
public final class Assignment {
  /** An assignment may be wholly replaced by one of a greater strength, or if it is a default. */
  public enum Strength {
    DEFAULT,
    BULK,
    SINGLE
  }

  /** The word of a memory that a write goes to. */
  public record Write(MemoryDraft memory, Node address, Domain domain) {}

  public final @Nullable Node target;
  public final @Nullable Write write;
  public final int low;
  public final Node value;
  public final Block block;
  public final SourceLine source;
  public final Strength strength;

  /** Set once a later assignment leaves this one no effect. */
  public boolean replaced;

  public Assignment(
      @Nullable Node target,
      @Nullable Write write,
      int low,
      Node value,
      Strength strength,
      Block block,
      SourceLine source) {
    this.target = target;
    this.write = write;
    this.low = low;
    this.value = value;
    this.strength = strength;
    this.block = block;
    this.source = source;
  }

  public int high() {
    return low + value.width - 1;
  }
}
