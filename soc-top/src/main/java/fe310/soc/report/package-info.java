/** The report of a design, with what software sees of a chip. */
package fe310.soc.report;
