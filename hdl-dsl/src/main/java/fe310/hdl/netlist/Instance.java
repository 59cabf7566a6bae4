package fe310.hdl.netlist;

import java.util.Map;

/**
 * One use of a module inside another.
 *
 * @param module the name of its {@link ModuleDef}
 * @param connections for each port, in order, a whole net of the parent or a constant; for an
 *     inout, also a part of a net or a concatenation of parts
 * @param parameters a black box's parameters: numbers, strings or {@link Expr.Const} bit vectors
 */
public record Instance(
    String name,
    String module,
    Map<String, Expr> connections,
    Map<String, Object> parameters,
    Map<String, String> attributes,
    SourceLine source) {}
