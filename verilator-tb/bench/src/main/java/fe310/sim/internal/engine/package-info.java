/** What a bench needs of a simulator, and Icarus Verilog as one. */
package fe310.sim.internal.engine;
