package fe310.sim.internal.mutation;

import static java.nio.charset.StandardCharsets.UTF_8;

import fe310.hdl.Design;
import fe310.hdl.Module;
import fe310.hdl.internal.fault.Fault;
import fe310.hdl.internal.fault.Faults;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Net;
import fe310.hdl.netlist.Netlist;
import fe310.sim.internal.verilator.Instrumentation;
import fe310.sim.internal.verilator.NativeDesign;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A process that runs the ordinary tests on designs that hold all faults of a sample, one switched
 * on at a time. It reads lines of "fault test" and answers each with "RESULT passed fits", where
 * fits lists the faults that the test's designs held. Faults count from 1; 0 is none.
 */
public final class TestServer extends Instrumentation {
  static final String ANSWER = "RESULT ";

  private final List<Fault> faults;

  /** An unused input marks each design, to tell from a running one which faults it holds. */
  private final Map<String, List<Integer>> fitsByMarker = new ConcurrentHashMap<>();

  private final Set<Integer> met = ConcurrentHashMap.newKeySet();
  private volatile int active;

  private TestServer(List<Fault> faults) {
    this.faults = faults;
  }

  /**
   * Answers requests until standard input ends.
   *
   * @param passes runs the test of that name
   */
  public static void serve(FaultSample sample, Predicate<String> passes) throws IOException {
    var server = new TestServer(sample.faults());
    Instrumentation.install(server);
    var requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    PrintStream answers = System.out;
    System.setIn(InputStream.nullInputStream());
    System.setOut(System.err);
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      String[] words = line.split(" ", 2);
      answers.println(server.run(passes, Integer.parseInt(words[0]), words[1]));
    }
  }

  private String run(Predicate<String> passes, int fault, String test) {
    active = fault;
    met.clear();
    boolean passed = passes.test(test);
    return ANSWER + passed + met.stream().map(index -> " " + index).collect(Collectors.joining());
  }

  @Override
  public <T extends Module> Design<T> transform(Design<T> design) {
    List<Integer> fits =
        Faults.fitting(design.netlist(), faults).stream()
            .map(fault -> faults.indexOf(fault) + 1)
            .toList();
    if (fits.isEmpty()) {
      return design;
    }
    String marker = "faults_" + Integer.toHexString(fits.hashCode());
    fitsByMarker.put(marker, fits);
    var modules = new ArrayList<>(Faults.plantSwitchable(design, faults).netlist().modules());
    ModuleDef top = modules.remove(modules.size() - 1);
    var nets = new ArrayList<>(top.nets());
    nets.add(
        new Net(marker, 1, Net.Kind.INPUT, false, true, top.source(), null, null, null, Map.of()));
    modules.add(top.withBody(nets, top.instances(), top.logic()));
    return design.withNetlist(new Netlist(modules));
  }

  @Override
  public void opened(NativeDesign instance) {
    fitsByMarker.forEach(
        (marker, fits) -> {
          if (instance.hasPort(marker)) {
            met.addAll(fits);
            instance.port(Faults.SELECT).set(active);
          }
        });
  }
}
