/** Turns the draft of a complete module into a netlist, and gives everything its Verilog name. */
package fe310.hdl.internal.lowering;
