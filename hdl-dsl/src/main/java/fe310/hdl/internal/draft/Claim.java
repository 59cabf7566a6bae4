package fe310.hdl.internal.draft;

import fe310.hdl.netlist.Property;
import fe310.hdl.netlist.SourceLine;
import java.util.List;

/**
 * A {@code check}, {@code assume}, {@code cover} or {@code print}, with its enclosing conditions
 * folded in.
 */
public record Claim(
    Property.Kind kind,
    Node condition,
    String message,
    List<Node> shown,
    Domain domain,
    SourceLine source) {}
