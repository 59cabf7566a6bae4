package fe310.hdl.internal.draft;

import fe310.hdl.netlist.MemoryDef;
import fe310.hdl.netlist.SourceLine;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** All that has been said of a memory, but for its ports. */
public final class MemoryDraft {
  public final Label label;
  public final SourceLine source;
  public final int depth;
  public final int width;
  public final Map<String, String> attributes = new TreeMap<>();
  public List<BigInteger> contents = List.of();
  public boolean written;

  public MemoryDraft(Label label, SourceLine source, int depth, int width) {
    this.label = label;
    this.source = source;
    this.depth = depth;
    this.width = width;
  }

  public MemoryDef define(String name) {
    return new MemoryDef(
        name, width, depth, contents, source, Collections.unmodifiableMap(attributes));
  }
}
