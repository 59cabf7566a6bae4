/** AXI4-Lite, and a bridge to it from TileLink. */
package fe310.rtl.axi;
