package fe310.tools.formal;

import static java.nio.charset.StandardCharsets.UTF_8;

import fe310.hdl.Design;
import fe310.hdl.internal.names.Namespace;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Netlist;
import fe310.hdl.netlist.Property;
import fe310.soc.BadInputException;
import fe310.tools.internal.fpga.Workspace;
import fe310.tools.internal.io.OutputFolder;
import fe310.tools.internal.io.Progress;
import fe310.tools.internal.structure.ClockInputs;
import fe310.tools.internal.structure.ResetInputs;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One {@link DesignProof} from start to end: the checks, then the covers and the assumptions. */
final class ProofRun {
  private static final String MANIFEST = "prove";
  private static final String WAVEFORM = "counterexample.vcd";
  private static final String SCRIPT = "model.ys";

  private final Netlist netlist;
  private final Method method;
  private final int coverSteps;
  private final Duration timeLimit;
  private final ProofShell.Plan plan;
  private final String shellName;
  private final Map<String, String> verilog;
  private final Map<String, byte[]> files = new TreeMap<>();
  private final List<String> lines = new ArrayList<>();

  ProofRun(Design<?> design, Method method, int coverSteps, Duration timeLimit) {
    netlist = design.netlist();
    this.method = method;
    this.coverSteps = coverSteps;
    this.timeLimit = timeLimit;
    if (claims(Property.Kind.ASSERT).isEmpty() && claims(Property.Kind.COVER).isEmpty()) {
      throw new BadInputException(
          netlist.top().name()
              + " has nothing to prove; state what must hold with check(condition, message)");
    }
    ClockInputs clocks = ClockInputs.of(netlist);
    Provable.require(netlist, clocks);

    var resets = new ResetInputs(netlist);
    boolean resetsItself = design.top() instanceof Harness || resets.levels().isEmpty();
    // Assumptions may keep the edges of several clocks apart, which then share the steps.
    int aliveCycles = Math.max(1, coverSteps / Math.max(1, clocks.ports().size()));
    plan =
        new ProofShell.Plan(
            clocks.ports(),
            resets.levels(),
            resetsItself ? 0 : 1 + resets.delay(),
            claims(Property.Kind.ASSUME).isEmpty() ? 0 : aliveCycles);
    var modules = new Namespace();
    netlist.modules().forEach(module -> modules.reserve(module.name()));
    shellName = modules.allocate(netlist.top().name() + "Proof");
    verilog = new TreeMap<>(design.verilog());
    verilog.putAll(Design.of(() -> new ProofShell(shellName, netlist.top(), plan)).verilog());
    verilog.forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
  }

  /** Whether the proof passes. */
  boolean into(Path folder) {
    var names = new ArrayList<>(files.keySet());
    names.addAll(List.of(WAVEFORM, SCRIPT));
    OutputFolder.check(folder, MANIFEST, names);
    boolean passed;
    try (var workspace = new Workspace(Map.of());
        var progress = Progress.start("Proving " + netlist.top().name())) {
      var prover =
          new Prover(
              verilog,
              shellName,
              plan.clocks().size() > 1,
              plan.resetCycles(),
              workspace.folder(),
              timeLimit);
      files.put(SCRIPT, workspace.read(SCRIPT));
      files.put("ticks.v", workspace.read("ticks.v"));
      passed = checksHold(prover, workspace, folder);
      progress.detail("covers");
      passed = passed && coversAreReached(prover);
    } catch (Prover.NoVerdict undecided) {
      lines.add("UNDECIDED: " + undecided.reason);
      passed = false;
    }
    OutputFolder.write(folder, MANIFEST, files);
    lines.add(netlist.top().name() + (passed ? " passes." : " does not pass."));
    return passed;
  }

  String text() {
    return String.join("\n", lines) + "\n";
  }

  private boolean checksHold(Prover prover, Workspace workspace, Path folder) {
    List<String> broken =
        claims(Property.Kind.ASSERT).isEmpty() ? List.of() : prover.brokenAssertions(method);
    if (!broken.isEmpty()) {
      list("FAILED", broken.stream().distinct().toList());
      files.put(WAVEFORM, workspace.read(WAVEFORM));
      var trace = new Trace(new String(workspace.read(WAVEFORM), UTF_8));
      lines.add("\n" + trace.table(signalsBehind(broken)));
      lines.add("Every signal is in " + folder.resolve(WAVEFORM));
    }
    return broken.isEmpty();
  }

  /**
   * A check counts as proved only now, since assumptions that allow no run would prove anything.
   */
  private boolean coversAreReached(Prover prover) {
    boolean seeks = plan.aliveCycles() > 0 || !claims(Property.Kind.COVER).isEmpty();
    int resetSteps = (plan.resetCycles() + 1) * Math.max(1, plan.clocks().size());
    Prover.Covers covers =
        seeks
            ? prover.covers(coverSteps + resetSteps + 1)
            : new Prover.Covers(List.of(), List.of(), List.of());
    List<String> own = claims(Property.Kind.ASSUME, List.of(netlist.top()));
    list("assumed", own);
    list(
        "assumed by a child, and not checked of its parent",
        claims(Property.Kind.ASSUME).stream().filter(claim -> !own.contains(claim)).toList());
    list("assumed, and not checked", collisionPromises());
    list("assumed, and not checked", blackBoxClocks());
    if (covers.missed().stream().anyMatch(ProofRun::isOurs)) {
      lines.add(
          "VACUOUS: no run of %d cycles meets these assumptions, so they contradict each other or the design"
              .formatted(plan.aliveCycles()));
      return false;
    }
    if (!covers.broken().isEmpty()) {
      list("FAILED on the way to a cover", covers.broken());
      return false;
    }
    list("proved " + method.extent(), claims(Property.Kind.ASSERT));
    List<String> reached = covers.reached().stream().filter(cover -> !isOurs(cover)).toList();
    list("reached", reached);
    list("NOT REACHED in " + coverSteps + " steps", covers.missed());
    return covers.missed().isEmpty();
  }

  /** The model gives the old word in a collision, which synthesis has been told it need not. */
  private List<String> collisionPromises() {
    return netlist.modules().stream()
        .flatMap(module -> module.memories().stream())
        .filter(memory -> memory.attributes().containsKey("no_rw_check"))
        .map(
            memory ->
                "%s no word of %s is used that is read in the cycle that writes it"
                    .formatted(memory.source(), memory.name()))
        .toList();
  }

  /** With one clock, the model steps every register at once, whatever its clock is wired to. */
  private List<String> blackBoxClocks() {
    return netlist.modules().stream()
        .filter(module -> module.blackBox() && plan.clocks().size() <= 1)
        .map(module -> "any register within " + module.name() + " is on the design's one clock")
        .toList();
  }

  private static boolean isOurs(String claim) {
    return claim.startsWith(ProofShell.class.getSimpleName()) && claim.endsWith(ProofShell.ALIVE);
  }

  private void list(String verdict, List<String> claims) {
    claims.stream().distinct().forEach(claim -> lines.add(verdict + ": " + claim));
  }

  private List<String> claims(Property.Kind kind) {
    return claims(kind, netlist.modules());
  }

  private static List<String> claims(Property.Kind kind, List<ModuleDef> modules) {
    return modules.stream()
        .flatMap(module -> module.properties().stream())
        .filter(property -> property.kind() == kind)
        .map(property -> property.source() + " " + property.message())
        .toList();
  }

  /** The top's ports and registers, and what each broken check reads or shows. */
  private List<String> signalsBehind(List<String> broken) {
    var names = new ArrayList<String>();
    netlist.top().ports().forEach(port -> names.add(port.name()));
    if (plan.clocks().size() < 2) {
      names.removeAll(plan.clocks());
      names.remove(ClockInputs.MAIN);
    }
    netlist.top().registers().forEach(register -> names.add(register.name()));
    var wanted = new ArrayList<String>();
    netlist.forEachInstance(
        (path, module) -> {
          for (Property check : module.properties()) {
            if (broken.stream().anyMatch(claim -> claim.startsWith(check.source() + " "))) {
              check
                  .shown()
                  .values()
                  .forEach(value -> value.forEachRead(net -> wanted.add(path + net)));
              check.condition().forEachRead(net -> wanted.add(path + net));
            }
          }
        });
    wanted.addAll(names);
    return wanted.stream().distinct().toList();
  }
}
