package fe310.sim.manual;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.hdl.Bit;
import fe310.hdl.Module;
import fe310.hdl.UInt;
import fe310.rtl.tilelink.AddressRange;
import fe310.rtl.tilelink.AtomicsAdapter;
import fe310.rtl.tilelink.Opcode;
import fe310.rtl.tilelink.Rom;
import fe310.rtl.tilelink.Router;
import fe310.rtl.tilelink.TileLink;
import fe310.rtl.tilelink.WordSlave;
import fe310.sim.Bench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The timing diagrams of {@code docs/buses.md} are what a simulation shows. */
class BusDiagramsTest {
  private static final int ADDRESS_BITS = 8;
  private static final int COLUMNS_A_CYCLE = 5;

  @Test
  void theManualHasEachDiagram() throws IOException {
    try (var bench = Bench.of(Subjects::new)) {
      List<String> diagrams =
          List.of(handshake(bench), access(bench, Opcode.GET), access(bench, Opcode.LOGICAL));

      String manual = Files.readString(Path.of("docs/buses.md"));
      assertThat(diagrams.stream().filter(diagram -> !manual.contains(diagram)))
          .as("diagrams that the manual lacks")
          .isEmpty();
    }
  }

  /** Two reads, the first of whose responses waits for a cycle. */
  private static String handshake(Bench<Subjects> bench) {
    TileLink link = bench.dut().alone;
    var diagram = new Diagram();
    int taken = 0;
    for (int cycle = 0; cycle < 7; cycle++) {
      boolean asks = cycle >= 1 && taken < 2;
      offer(bench, link, asks, Opcode.GET);
      bench.poke(link.request().address, 4L * taken);
      bench.poke(link.d.ready, cycle != 2);
      diagram.add("cycle", Integer.toString(cycle));
      diagram.addLevel("a_valid", asks);
      diagram.addLevel("a_ready", bench.peek(link.a.ready));
      diagram.add("a_address", asks ? "0x" + 4 * taken : "");
      diagram.addLevel("d_valid", bench.peek(link.d.valid));
      diagram.addLevel("d_ready", cycle != 2);
      long word = bench.peek(link.response().data);
      diagram.add("d_data", bench.peek(link.d.valid) ? "0x%X".formatted(word) : "");
      taken += asks && bench.peek(link.a.ready) ? 1 : 0;
      bench.step();
    }
    return diagram.toString();
  }

  private static String access(Bench<Subjects> bench, int opcode) {
    TileLink core = bench.dut().core;
    var diagram = new Diagram();
    bench.poke(core.d.ready, true);
    boolean answered = false;
    for (int cycle = 0; !answered && cycle < 20; cycle++) {
      offer(bench, core, cycle == 0, opcode);
      diagram.add("cycle", Integer.toString(cycle));
      bench.dut().probes.forEach((name, probe) -> diagram.add(name, probe.message(bench)));
      answered = bench.peek(core.d.valid);
      bench.step();
    }
    return diagram.toString();
  }

  private static void offer(Bench<Subjects> bench, TileLink link, boolean valid, int opcode) {
    bench.poke(link.a.valid, valid);
    bench.poke(link.request().opcode, opcode);
    bench.poke(link.request().size, TileLink.WORD_SIZE);
    bench.poke(link.request().mask, 0xF);
  }

  private record Probe(Bit requests, UInt opcode, Bit responds, UInt responseOpcode) {
    String message(Bench<?> bench) {
      if (bench.peek(responds)) {
        return bench.peek(responseOpcode) == Opcode.ACCESS_ACK ? "Ack" : "Data";
      }
      if (!bench.peek(requests)) {
        return ".";
      }
      return switch ((int) bench.peek(opcode)) {
        case Opcode.GET -> "Get";
        case Opcode.LOGICAL -> "AMO";
        default -> "Put";
      };
    }
  }

  /** A slave by itself, and the parts between the core and a register on the P-Bus. */
  private static final class Subjects extends Module {
    final TileLink alone;
    final TileLink core = input(new TileLink(ADDRESS_BITS, 1));
    final Map<String, Probe> probes = new LinkedHashMap<>();

    Subjects() {
      var rom = child(new Rom(new int[] {0xA, 0xB, 0xC, 0xD}));
      alone = input(new TileLink(rom.bus.addressBits()));
      rom.bus.set(alone);

      var atomics = child(new AtomicsAdapter(ADDRESS_BITS, 1, AtomicsAdapter.Operands.WORDS));
      var everything = List.of(new AddressRange("down", 0, 1 << ADDRESS_BITS));
      var coreBus = child(new Router(ADDRESS_BITS, 1, everything));
      var peripheralBus = child(new Router(ADDRESS_BITS, 1, everything));
      var registers = child(new Registers());
      connect("atomics adapter", atomics.up, core);
      connect("C-Bus router", coreBus.up, atomics.down);
      connect("P-Bus router", peripheralBus.up, coreBus.slave("down"));
      connect("peripheral", registers.bus, peripheralBus.slave("down"));
    }

    private void connect(String name, TileLink slave, TileLink master) {
      slave.set(master);
      String prefix = "link" + probes.size() + "_";
      var probe =
          new Probe(
              output().named(prefix + "requests"),
              output(3).named(prefix + "opcode"),
              output().named(prefix + "responds"),
              output(3).named(prefix + "responseOpcode"));
      probe.requests().set(master.a.valid.and(slave.a.ready));
      probe.opcode().set(master.request().opcode);
      probe.responds().set(slave.d.valid.and(master.d.ready));
      probe.responseOpcode().set(slave.response().opcode);
      probes.put(name, probe);
    }
  }

  private static final class Registers extends Module {
    final TileLink bus = input(new TileLink(ADDRESS_BITS, 1));

    Registers() {
      new WordSlave(bus).readData.set(0);
    }
  }

  private static final class Diagram {
    private final Map<String, StringBuilder> rows = new LinkedHashMap<>();

    void add(String row, String cell) {
      rows.computeIfAbsent(row, name -> new StringBuilder("%-17s".formatted(name)))
          .append(cell)
          .append(" ".repeat(COLUMNS_A_CYCLE - cell.length()));
    }

    void addLevel(String row, boolean high) {
      String level = high ? "-" : "_";
      String soFar = rows.containsKey(row) ? rows.get(row).toString() : level;
      String edge = high ? "/" : "\\";
      add(row, (soFar.endsWith(level) ? level : edge) + level.repeat(COLUMNS_A_CYCLE - 1));
    }

    @Override
    public String toString() {
      return rows.values().stream()
          .map(row -> row.toString().stripTrailing() + "\n")
          .collect(Collectors.joining("", "```text\n", "```"));
    }
  }
}
