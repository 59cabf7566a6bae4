/**
 * Parts that most designs need, written in the language: state machines, counters, coders and
 * stream stages.
 */
package fe310.hdl.lib;
