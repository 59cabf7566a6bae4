package fe310.tools.formal;

import fe310.hdl.Bit;
import fe310.hdl.ClockDomain;
import fe310.hdl.Module;
import fe310.hdl.UInt;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Net;
import fe310.tools.internal.Outline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The top of the proof of any design. It leaves every input free, but starts with a reset. */
final class ProofShell extends Module {
  static final String INSTANCE = "dut";

  /** The message of the cover that a long run reaches, if the assumptions allow one. */
  static final String ALIVE = "the assumptions can be met for long";

  private static final String NO_CROSSING = "a proof's own bookkeeping";

  /**
   * How to drive a design.
   *
   * @param resets the level at which each reset acts
   * @param resetCycles how many edges of every clock the first reset lasts; may be 0
   * @param aliveCycles how long a run to ask for after a reset; 0 for none
   */
  record Plan(Set<String> clocks, Map<String, Boolean> resets, int resetCycles, int aliveCycles) {}

  ProofShell(String name, ModuleDef module, Plan plan) {
    moduleName(name);
    describe("Starts " + module.name() + " in reset, for a proof");
    Map<String, UInt> free = new HashMap<>();
    module.ports().stream()
        .filter(port -> port.kind() == Net.Kind.INPUT)
        .forEach(port -> free.put(port.name(), input(port.width()).named("in_" + port.name())));
    List<ClockDomain> domains =
        plan.clocks.isEmpty()
            ? List.of(ClockDomain.of(named("step", input())))
            : plan.clocks.stream()
                .map(clock -> ClockDomain.of(Objects.requireNonNull(free.get(clock)).lsb()))
                .toList();

    var starting = bit().crossing(NO_CROSSING);
    starting.set(allCount("started", domains, plan.resetCycles, Bit.FALSE).not());
    var design = child(INSTANCE, new Outline(module));
    var resetting = new ArrayList<Bit>();
    for (Net port : module.ports()) {
      UInt inside = design.port(port.name());
      UInt outside = free.get(port.name());
      Boolean level = plan.resets.get(port.name());
      if (outside == null) {
        unused(inside);
      } else if (level == null) {
        inside.set(outside);
      } else {
        Bit active = starting.or(outside.lsb());
        inside.set((level ? active : active.not()).asUInt());
        resetting.add(active);
      }
    }
    unused(starting);
    if (plan.aliveCycles > 0) {
      Bit alive = allCount("alive", domains, plan.aliveCycles, any(resetting));
      inDomain(domains.get(0), () -> cover(alive.and(any(resetting).not()), ALIVE));
    }
  }

  /** Whether every clock has had so many edges since the start, and since {@code again}. */
  private static Bit allCount(String name, List<ClockDomain> domains, int edges, Bit again) {
    var done = new ArrayList<Bit>();
    for (int i = 0; i < domains.size() && edges > 0; i++) {
      UInt count = inDomain(domains.get(i), () -> reg(bitsFor(edges))).named(name + i);
      count.powerOn(UInt.of(0, count.width()));
      count.set(mux(again, 0, mux(count.eq(edges), count, count.add(1))));
      done.add(count.eq(edges));
    }
    return all(done);
  }
}
