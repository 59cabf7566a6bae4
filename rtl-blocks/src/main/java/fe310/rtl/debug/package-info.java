/** JTAG and the debug modules of RISC-V external debug 0.11 and 0.13, as an FE310 has them. */
package fe310.rtl.debug;
