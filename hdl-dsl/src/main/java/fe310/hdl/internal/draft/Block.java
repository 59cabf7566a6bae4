package fe310.hdl.internal.draft;

import fe310.hdl.netlist.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The body of a module, or of one arm of a {@code when} or {@code switchOn}. */
public final class Block {
  /** Null for a module's body. */
  public final @Nullable Branching branching;

  /** Set for an arm of a {@code when} other than its {@code otherwise}. */
  public final @Nullable Node condition;

  /** Not empty for an arm of a switch other than its {@code otherwise}. */
  public final List<Statement.Key> keys;

  /** Its position among the arms. */
  public final int index;

  public Block(@Nullable Branching branching, @Nullable Node condition, List<Statement.Key> keys) {
    this.branching = branching;
    this.condition = condition;
    this.keys = keys;
    index = branching == null ? 0 : branching.arms.size();
  }

  public static Block root() {
    return new Block(null, null, List.of());
  }

  public boolean isOtherwise() {
    return condition == null && keys.isEmpty();
  }

  /** The arms that lead here from the module's body, outermost first. */
  public List<Block> path() {
    var path = new ArrayList<Block>();
    for (Block block = this; block.branching != null; block = block.branching.outer) {
      path.add(block);
    }
    Collections.reverse(path);
    return path;
  }

  public boolean encloses(Block inner) {
    return inner == this || (inner.branching != null && encloses(inner.branching.outer));
  }
}
