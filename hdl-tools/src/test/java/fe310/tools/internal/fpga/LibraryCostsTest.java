package fe310.tools.internal.fpga;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fe310.hdl.Bit;
import fe310.hdl.Data;
import fe310.hdl.Design;
import fe310.hdl.Hdl;
import fe310.hdl.Module;
import fe310.hdl.Stream;
import fe310.hdl.UInt;
import fe310.hdl.Vec;
import fe310.hdl.lib.Coders;
import fe310.hdl.lib.Counter;
import fe310.hdl.lib.StateMachine;
import fe310.hdl.lib.Streams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The costs that the manual states for the library, from one run of Yosys. */
@Tag("long")
@Tag("formal")
class LibraryCostsTest {
  private enum State {
    A,
    B,
    C,
    D
  }

  private static final class Part extends Module {
    Part(String name, Supplier<Data> hardware) {
      moduleName(name);
      Data result = hardware.get();
      connect(result, named("out", output(wireLike(result))));
    }
  }

  /** By the first cell of each row. */
  private static Map<String, Supplier<Data>> parts() {
    Map<String, Supplier<Data>> parts = new LinkedHashMap<>();
    parts.put("`StateMachine`, a ring of 4 states", () -> ring(1));
    parts.put("The same with `after(1000)`", () -> ring(1000));
    parts.put("`Counter` of 256", () -> counter(256));
    parts.put("`Counter` of 200", () -> counter(200));
    parts.put("`popCount` of 16 bits", () -> Coders.popCount(bits(16)));
    parts.put("`lowestOne` of 16 bits", () -> Coders.lowestOne(bits(16)));
    parts.put("`indexOfLowest` of 16 bits", () -> Coders.indexOfLowest(bits(16)));
    parts.put("`indexOfHighest` of 16 bits", () -> Coders.indexOfHighest(bits(16)));
    parts.put("`toOneHot` to 16 bits", () -> Coders.toOneHot(bits(4), 16));
    parts.put("`fromOneHot` of 16 bits", () -> Coders.fromOneHot(bits(16)));
    parts.put("`stage`", () -> Streams.stage(bytes(1).get(0)));
    parts.put("`skid`", () -> Streams.skid(bytes(1).get(0)));
    parts.put("`fork`, 2 ways", () -> Streams.fork(bytes(1).get(0), 2));
    parts.put("`join`, less its logic", () -> pair(bytes(2)));
    parts.put("`roundRobin` of 4", () -> Streams.roundRobin(bytes(4)));
    parts.put("`byPriority` of 4", () -> Streams.byPriority(bytes(4)));
    return parts;
  }

  private static UInt bits(int width) {
    return Hdl.input(width).named("in");
  }

  private static Vec<Stream<UInt>> bytes(int count) {
    return Hdl.named("in", Hdl.input(Hdl.vec(count, () -> new Stream<>(Hdl.uint(8)))));
  }

  private static Data pair(Vec<Stream<UInt>> two) {
    return Streams.join(two.get(0), two.get(1), (a, b) -> Hdl.cat(a, b));
  }

  private static Data counter(int modulus) {
    var counter = new Counter(modulus);
    Hdl.when(bits(1).lsb(), counter::increment);
    return counter.value;
  }

  private static Data ring(int cycles) {
    var machine = new StateMachine<>(State.A);
    Bit moves = bits(1).lsb().and(machine.after(cycles));
    State[] states = State.values();
    for (int i = 0; i < states.length; i++) {
      State next = states[(i + 1) % states.length];
      machine.in(states[i], () -> Hdl.when(moves, () -> machine.goTo(next)));
    }
    return machine.state;
  }

  @Test
  void theManualHasWhatYosysCounts() throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    var rows = List.copyOf(parts().entrySet());
    for (int i = 0; i < rows.size(); i++) {
      String name = "Part" + i;
      Supplier<Data> hardware = rows.get(i).getValue();
      String verilog =
          String.join("", Design.of(() -> new Part(name, hardware)).verilog().values());
      files.put(name + ".v", verilog.replaceAll("\\b(StreamArbiter)\\b", "$1" + i).getBytes(UTF_8));
    }
    // One top keeps every part, each flattened by itself.
    String top =
        IntStream.range(0, rows.size())
            .mapToObj(i -> "(* keep, keep_hierarchy *) Part" + i + " part" + i + " ();")
            .collect(Collectors.joining("\n", "module All;\n", "\nendmodule\n"));
    files.put("All.v", top.getBytes(UTF_8));
    var cells = Synthesis.cells(files, "synth_ecp5 -top All -nowidelut");
    var table = new StringBuilder();
    for (int i = 0; i < rows.size(); i++) {
      Area area = Families.reference().area(cells.get("Part" + i));
      table.append(
          "| " + rows.get(i).getKey() + " | " + area.allLuts() + " | " + area.flipFlops() + " |\n");
    }
    assertThat(Files.readString(Path.of("docs/dsl/library.md")).contains(table))
        .as("the manual has%n%s", table)
        .isTrue();
  }
}
