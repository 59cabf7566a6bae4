/** Wishbone B4, and a bridge to it from TileLink. */
package fe310.rtl.wishbone;
