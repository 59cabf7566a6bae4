package fe310.tools.internal.fpga;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.hdl.Bit;
import fe310.hdl.ClockDomain;
import fe310.hdl.Design;
import fe310.hdl.Memory;
import fe310.hdl.Module;
import fe310.hdl.UInt;
import fe310.soc.BadInputException;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SynthesisTest {
  @Test
  void areaIsCountedForEachModuleByItself() {
    Map<String, Area> area = Synthesis.areaByModule(Design.of(Accumulator::new));

    assertThat(area.get("Accumulator")).isEqualTo(new Area(0, 16, 0, 16, 0, 0));
    assertThat(area.get("Table").blockRams()).isEqualTo(1);
  }

  @Test
  void statisticsAreReadAsYosys023WritesThemForADeepHierarchy() {
    String statistics =
        """
        {"creator": "Yosys 0.23", "modules": {"Leaf": {"num_cells": 2}},
             Leaf                          1
          "design": {}}
        """;

    assertThat(Synthesis.modulesOf(statistics.getBytes(UTF_8)).at("/Leaf/num_cells").asInt())
        .isEqualTo(2);
    assertThatThrownBy(() -> Synthesis.modulesOf("ERROR".getBytes(UTF_8)))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void aRomAndARamWithTwoClocksAreBlockRam() {
    Design<Memories> design = Design.of(Memories::new);

    for (var family : Map.of("synth_ecp5", "DP16KD", "synth_xilinx", "RAMB*").entrySet()) {
      String one = "; select -assert-count 1 t:" + family.getValue();
      String script =
          family.getKey()
              + " -top Memories -run :map_ffram"
              + one
              + " c:rom.* %i"
              + one
              + " c:ram.* %i";

      assertThat(Synthesis.cells(design, script).get("Memories")).doesNotContainKey("$mem_v2");
    }
  }

  private static final class Accumulator extends Module {
    final UInt address = input(10);
    final UInt total = output(16);

    Accumulator() {
      var table = child(new Table());
      var sum = reg(16);
      table.address.set(address);
      table.newWord.set(sum);
      sum.set(sum.add(table.word));
      total.set(sum);
    }
  }

  private static final class Memories extends Module {
    final Bit otherClock = input();

    Memories() {
      var rom = memory(2048, 8).contents(new Random(1).ints(2048, 0, 256).toArray());
      output(8).named("constant").set(rom.readSync(input(11).named("index"), Bit.TRUE));
      var ram = memory(2048, 8);
      scope("a", () -> addPort(ram));
      inDomain(ClockDomain.of(otherClock), () -> scope("b", () -> addPort(ram)));
    }

    private static void addPort(Memory ram) {
      var address = input(11);
      var data = input(8);
      var writes = input();
      when(writes, () -> ram.write(address, data));
      output(8).named("word").set(ram.readSync(address, Bit.TRUE).crossing("dual-port RAM"));
    }
  }

  private static final class Table extends Module {
    final UInt address = input(10);
    final UInt newWord = input(16);
    final UInt word = output(16);

    Table() {
      var ram = memory(1024, 16);
      word.set(ram.readSync(address, Bit.TRUE));
      ram.write(address, newWord);
    }
  }
}
