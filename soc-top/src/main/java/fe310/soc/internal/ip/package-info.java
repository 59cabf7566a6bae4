/** A block that a configuration file makes from a Verilog module and a bridge. */
package fe310.soc.internal.ip;
