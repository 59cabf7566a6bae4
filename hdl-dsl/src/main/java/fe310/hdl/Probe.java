package fe310.hdl;

/**
 * Something inside a design that a simulation may look at; see {@link Hdl#probe(String, Signal)}.
 *
 * @param name what it was declared as; each instance of its module has one of that name
 * @param path its name in the Verilog, below the top module, such as {@code uart0.div}
 */
public record Probe(String name, String path) {}
