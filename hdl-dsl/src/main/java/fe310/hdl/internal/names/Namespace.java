package fe310.hdl.internal.names;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The names in one Verilog scope: each legal, unreserved and different from the others. */
public final class Namespace {
  /** Verilog and SystemVerilog, since many tools read the one as the other. */
  private static final Set<String> KEYWORDS =
      words(
          """
      accept_on alias always always_comb always_ff always_latch and assert assign assume automatic
      before begin bind bins binsof bit break buf bufif0 bufif1 byte case casex casez cell chandle
      checker class clocking cmos config const constraint context continue cover covergroup
      coverpoint cross deassign default defparam design disable dist do edge else end endcase
      endchecker endclass endclocking endconfig endfunction endgenerate endgroup endinterface
      endmodule endpackage endprimitive endprogram endproperty endsequence endspecify endtable
      endtask enum event eventually expect export extends extern final first_match for force foreach
      forever fork forkjoin function generate genvar global highz0 highz1 if iff ifnone ignore_bins
      illegal_bins implements implies import incdir include initial inout input inside instance int
      integer interconnect interface intersect join join_any join_none large let liblist library
      local localparam logic longint macromodule mailbox matches medium modport module nand negedge
      nettype new nexttime nmos nor noshowcancelled not notif0 notif1 null or output package packed
      parameter pmos posedge primitive priority process program property protected pull0 pull1
      pulldown pullup pulsestyle_ondetect pulsestyle_onevent pure rand randc randcase randsequence
      rcmos real realtime ref reg reject_on release repeat restrict return rnmos rpmos rtran
      rtranif0 rtranif1 s_always s_eventually s_nexttime s_until s_until_with scalared semaphore
      sequence shortint shortreal showcancelled signed small soft solve specify specparam static
      string strong strong0 strong1 struct super supply0 supply1 sync_accept_on sync_reject_on table
      tagged task this throughout time timeprecision timeunit tran tranif0 tranif1 tri tri0 tri1
      triand trior trireg type typedef union unique unique0 unsigned until until_with untyped use
      uwire var vectored virtual void wait wait_order wand weak weak0 weak1 while wildcard wire with
      within wor wreal xnor xor bool
      """);

  /** With a repeat's number, a name stays under 80 characters. */
  private static final int LONGEST_STEM = 71;

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> repeats = new HashMap<>();

  public static boolean isKeyword(String name) {
    return KEYWORDS.contains(name);
  }

  /** Java allows more in a name than Verilog does. */
  public static String legalise(String name) {
    var legal = new StringBuilder(name.length());
    name.chars()
        .forEach(c -> legal.append(c < 128 && Character.isLetterOrDigit(c) ? (char) c : '_'));
    return legal.toString();
  }

  /** Takes exactly this name, if it is free. */
  public boolean reserve(String name) {
    return taken.add(name);
  }

  /**
   * Takes the nearest free name: a keyword gains an underscore, a repeat a number, and a long name
   * loses its middle.
   */
  public String allocate(String wanted) {
    int half = LONGEST_STEM / 2;
    return allocateWhole(
        wanted.length() <= LONGEST_STEM
            ? wanted
            : wanted.substring(0, half) + "_" + wanted.substring(wanted.length() - half));
  }

  /** The same for a name that others rely on, which keeps its length. */
  public String allocateWhole(String wanted) {
    String stem = legalise(wanted);
    String name = isKeyword(stem) ? stem + "_" : stem;
    while (!taken.add(name)) {
      name = stem + "_" + repeats.merge(stem, 1, Integer::sum);
    }
    return name;
  }

  private static Set<String> words(String text) {
    return Set.of(text.strip().split("\\s+", -1));
  }
}
