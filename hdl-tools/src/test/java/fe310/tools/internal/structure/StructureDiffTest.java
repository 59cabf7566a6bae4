package fe310.tools.internal.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.hdl.Bit;
import fe310.hdl.Design;
import fe310.hdl.Module;
import fe310.hdl.UInt;
import fe310.soc.BadInputException;
import fe310.tools.Fifo;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class StructureDiffTest {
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
