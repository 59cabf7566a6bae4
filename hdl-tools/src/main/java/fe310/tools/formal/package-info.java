/** Proofs of the assertions in any design, with Yosys and ABC. */
package fe310.tools.formal;
