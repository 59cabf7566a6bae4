package fe310.tools.internal.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.hdl.Bit;
import fe310.hdl.BlackBox;
import fe310.hdl.Design;
import fe310.hdl.Module;
import fe310.hdl.UInt;
import fe310.soc.BadInputException;
import fe310.tools.Fifo;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

class StructureDiffTest {
  private static final int KNOBS = 11;

  /** A module whose body each test supplies, so that equal hardware can come from other lines. */
  private static final class Shell extends Module {
    final Bit enable = input();
    final UInt value;

    Shell(int width, Consumer<Shell> body) {
      value = output(width);
      body.accept(this);
    }
  }

  private static void countsUp(Shell shell) {
    var count = Module.reg(shell.value.width()).init(0);
    var last = Module.regNext(shell.enable);
    Module.when(last, () -> count.set(count.add(1)));
    shell.value.set(count);
  }

  private static void countsUpInOtherWords(Shell shell) {
    var last = Module.regNext(shell.enable);
    var count = Module.reg(shell.value.width()).init(0);
    shell.value.set(count);
    Module.when(last, () -> count.set(count.add(1)));
  }

  private static void countsOtherwise(Shell shell) {
    var count = Module.reg(shell.value.width()).init(0);
    var last = Module.regNext(shell.enable);
    Module.when(last, () -> {}).otherwise(() -> count.set(count.add(1)));
    shell.value.set(count);
  }

  @Test
  void movedLinesAreNoChange() {
    Structure before = structure(8, StructureDiffTest::countsUp);
    Structure after = structure(8, StructureDiffTest::countsUpInOtherWords);

    assertThat(StructureJson.write(after)).isNotEqualTo(StructureJson.write(before));
    assertThat(new StructureDiff(before, after)).hasToString("No structural difference.\n");
  }

  @Test
  void changedLogicIsNamedEvenWhenNoDeclarationChanges() {
    var diff =
        new StructureDiff(
            structure(8, StructureDiffTest::countsUp),
            structure(8, StructureDiffTest::countsOtherwise));

    assertThat(diff).hasToString("Logic\n  ~ Shell: count\n");
  }

  @Test
  void widthsAreShownBeforeAndAfter() {
    var diff =
        new StructureDiff(
            structure(8, StructureDiffTest::countsUp), structure(9, StructureDiffTest::countsUp));

    assertThat(diff.toString())
        .contains("Ports\n  ~ value: output, 8 bits -> output, 9 bits\n")
        .contains("Registers\n  ~ count: 8 bits, reset 0x0 -> 9 bits, reset 0x0\n");
  }

  @Test
  void aNewChildIsOneLineAndItsMemoryIsComparedOnceBothHaveIt() {
    Structure plain = structure(8, StructureDiffTest::countsUp);

    assertThat(new StructureDiff(plain, withQueue(4)).toString())
        .contains("Modules\n  + queue: Fifo\n\n")
        .doesNotContain("queue.");
    assertThat(new StructureDiff(withQueue(4), plain).toString()).contains("  - queue: Fifo\n");
    assertThat(new StructureDiff(withQueue(4), withQueue(8)).toString())
        .containsPattern("Memories\n  ~ queue\\.\\w+: 4 x 8 bits -> 8 x 8 bits\n");
  }

  /** Each bit of the number changes one thing that leaves every signal's logic as it was. */
  private static Structure tuned(int knobs) {
    IntPredicate on = knob -> ((knobs >> knob) & 1) == 1;
    return structure(
        8,
        shell -> {
          var box = Module.child(new Box(on.test(0) ? "!a" : "a", on.test(1), on.test(2)));
          var ram = Module.memory(2, 8).attribute("ram_style", on.test(3) ? "block" : "logic");
          if (on.test(4)) {
            ram.ignoringCollisions();
          }
          ram.write(shell.enable.asUInt(), shell.value);
          var held = Module.regNext(box.y).powerOn(Bit.of(on.test(5)));
          shell.value.set(ram.readSync(held.asUInt(), Bit.TRUE));
          (on.test(6) ? held : shell.enable).attribute("keep", "true");
          Module.check(on.test(7) ? held : held.not(), on.test(8) ? "high" : "low");
          Module.cover(on.test(9) ? held : shell.enable, "reached");
          Module.input(on.test(10) ? Module.sint(2) : Module.uint(2)).named("spare");
          held.comment(on.test(KNOBS) ? "one comment" : "another");
        });
  }

  private static final class Box extends BlackBox {
    final Bit y = output();

    Box(String value, boolean textParameter, boolean kept) {
      super("box");
      if (textParameter) {
        parameter("P", "5");
      } else {
        parameter("P", 5);
      }
      attribute("keep", String.valueOf(kept));
      verilogFile("box.v", "module box(output y); wire a; assign y = " + value + "; endmodule");
    }
  }

  @Test
  void whateverChangesTheVerilogButACommentIsADifference() {
    var random = new Random(1);
    for (int knob = 0; knob <= KNOBS; knob++) {
      for (int round = 0; round < 4; round++) {
        int others = random.nextInt(1 << KNOBS);
        Structure saved = StructureJson.parse(StructureJson.write(tuned(others)), "a.json");

        assertThat(new StructureDiff(saved, tuned(others ^ (1 << knob))).isEmpty())
            .as("knob %d", knob)
            .isEqualTo(knob == KNOBS);
      }
    }
  }

  @Test
  void thoseDifferencesAreNamed() {
    assertThat(new StructureDiff(tuned(0), tuned(0b1_0011_0001)).toString())
        .contains(
            "~ held: 1 bit, power-on 0x0 -> 1 bit, power-on 0x1",
            "+ no_rw_check on ram: \"1\"",
            "+ Shell, check \"high\"",
            "~ box.v of box: text");
  }

  @Test
  void aFileWithoutTheFingerprintOfTheVerilogOpensAndSaysWhatItLacks() {
    String older =
        StructureJson.write(tuned(0))
            .replaceAll(
                ",\"(verilog|powerOnValue|edge)\":\"\\w+\"|,\"(attributes|files)\":\\{.*?}", "");

    assertThat(new StructureDiff(StructureJson.parse(older, "a.json"), tuned(0)).toString())
        .startsWith("No structural difference.\nNot compared, since a side is from an older fe310");
  }

  @Test
  void jsonReadsBackAsItWasWritten() {
    Structure structure = withQueue(4);

    assertThat(StructureJson.parse(StructureJson.write(structure), "a.json")).isEqualTo(structure);
  }

  @Test
  void anotherFormatOrVersionIsRefusedByName() {
    String json = StructureJson.write(withQueue(4));

    assertThatThrownBy(() -> StructureJson.parse("{\"modules\": {}}", "a.json"))
        .hasMessageStartingWith("a.json is not a netlist");
    assertThatThrownBy(
            () -> StructureJson.parse(json.replace("\"version\":1", "\"version\":2"), "a.json"))
        .hasMessageStartingWith("a.json has format version 2");
  }

  @Test
  void aDamagedFileGivesADiffOrAClearError() {
    Structure whole = withQueue(4);
    String json = StructureJson.write(whole);
    List<String> values =
        List.of("null", "[]", "{}", "[null]", "{\"a\":null}", "-1", "1e99", "\"\"", "true");
    var random = new Random(8);
    int refused = 0;
    for (int round = 0; round < 600; round++) {
      // Mostly a member gets a value of the wrong kind; sometimes the text is just cut.
      int colon = json.indexOf("\":", random.nextInt(json.lastIndexOf("\":"))) + 2;
      String value = values.get(random.nextInt(values.size()));
      String rest = round % 10 == 0 ? "" : value + ",\"spare\":" + json.substring(colon);
      try {
        Structure damaged = StructureJson.parse(json.substring(0, colon) + rest, "a.json");
        assertThat(new StructureDiff(whole, damaged).toString()).endsWith("\n");
      } catch (BadInputException clear) {
        assertThat(clear).hasMessageStartingWith("a.json");
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 500);
  }

  private static Structure withQueue(int depth) {
    return structure(
        8,
        shell -> {
          countsUp(shell);
          var queue = Module.child(new Fifo(depth));
          queue.push.clear();
          queue.pop.ready.set(true);
        });
  }

  private static Structure structure(int width, Consumer<Shell> body) {
    return Structures.of(Design.of(() -> new Shell(width, body)).netlist());
  }
}
