package fe310.soc.internal.fpga;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.hdl.Bit;
import fe310.hdl.BlackBox;
import fe310.hdl.ClockDomain;
import fe310.hdl.Design;
import fe310.hdl.Memory;
import fe310.hdl.Module;
import fe310.hdl.UInt;
import fe310.rtl.core.Core;
import fe310.soc.BadInputException;
import fe310.soc.Fe310;
import fe310.soc.config.ChipConfig;
import fe310.soc.internal.board.Boards;
import fe310.soc.internal.board.Target;
import fe310.tools.internal.fpga.Area;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What Yosys makes of the chip. The quick tests stop it once the memories have their cells. */
class SynthesisTest {
  private static final Design<Core> CORE = Design.of(() -> new Core(ChipConfig.g000().core()));

  private static final String NO_LATCH_OR_LOOP =
      "proc; flatten; select -assert-none t:$*latch*; check -assert";

  @Test
  void cachesAndDtimAreBlockRamOnTheEcp5() {
    String script = "synth_ecp5 -top Core -run :map_ffram" + expect("DP16KD", 8, 4, 1);

    assertThat(Synthesis.cells(CORE, script).get("Core")).containsEntry("DP16KD", 18);
  }

  @Test
  void cachesAndDtimAreBlockRamOnTheArtix() {
    String script = "synth_xilinx -top Core -flatten -run :map_ffram" + expect("RAMB*", 4, 2, 1);

    assertThat(Synthesis.cells(CORE, script).get("Core"))
        .containsEntry("RAMB36E1", 8)
        .containsEntry("RAMB18E1", 2);
  }

  @Test
  void theChipHasNoLatchOrLoop() {
    Design<Fe310> chip = Design.of(() -> new Fe310(ChipConfig.g000()));

    assertThat(Synthesis.cells(chip, "hierarchy -top Fe310; " + NO_LATCH_OR_LOOP).get("Fe310"))
        .containsKeys("$dff", "$adff");
  }

  @Test
  void thatCheckFindsALatchAndALoop() {
    for (String fault : List.of("always @* if (a) y = !a;", "always @* y = a ^ y;")) {
      Design<Foreign> design = Design.of(() -> new Foreign(fault));

      assertThatThrownBy(() -> Synthesis.cells(design, NO_LATCH_OR_LOOP))
          .isInstanceOf(BadInputException.class)
          .hasMessageMatching("(?s).*(Assertion failed|problems in 'check -assert').*");
    }
  }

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

  @Test
  @Tag("long")
  void theCoreKeepsToItsBudget() {
    Area area =
        Area.of(Synthesis.cells(CORE, "synth_ecp5 -top Core -nowidelut -run :check").get("Core"));

    System.out.println("The core alone: " + area);
    assertThat(area.logicLuts()).isBetween(1, 6_400);
  }

  @Test
  @Tag("long")
  void theArtyTopSynthesisesAgainstTheVendorsCells() {
    var build = new BoardBuild(Target.of(Boards.load("arty-a7-35t"), ChipConfig.g000(), 16));
    String script =
        "synth_xilinx -top Fe310Board -flatten; check -assert; select -assert-none t:LD*";

    Map<String, Integer> cells = Synthesis.cells(build.files(), script).get("Fe310Board");

    System.out.println("The Arty top: " + cells);
    assertThat(cells).containsEntry("MMCME2_BASE", 1).containsEntry("RAMB36E1", 10);
  }

  /** Yosys commands that fail unless each memory has so many cells of a type. */
  private static String expect(String cell, int dtim, int cacheWay, int tags) {
    String count = "; select -assert-count %d t:" + cell + " c:%s %%i";
    return count.formatted(dtim, "dtim.ram.*")
        + count.formatted(2 * cacheWay, "fetch.cache.way?_data.*")
        + count.formatted(2 * tags, "fetch.cache.way?_tags.*");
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

  /** The DSL refuses to make a latch or a loop, so one has to come in as a black box. */
  private static final class Foreign extends Module {
    final Bit in = input();
    final Bit out = output();

    Foreign(String body) {
      var box = child(new Box(body));
      box.a.set(in);
      out.set(box.y);
    }

    private static final class Box extends BlackBox {
      final Bit a = input();
      final Bit y = output();

      Box(String body) {
        super("box");
        verilogFile("box.v", "module box(input a, output reg y); " + body + " endmodule\n");
      }
    }
  }
}
