package fe310.hdl.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.hdl.Design;
import fe310.hdl.DesignException;
import fe310.hdl.Hdl;
import fe310.hdl.Module;
import fe310.hdl.Probe;
import fe310.hdl.UInt;
import org.junit.jupiter.api.Test;

class ProbesTest {
  private static final class Counter extends Module {
    final UInt word = output(4);

    Counter(boolean probed) {
      var count = reg(4).init(0);
      count.set(count.add(1));
      var rom = memory(16, 4).contents(3, 1, 4);
      word.set(rom.readAsync(count));
      if (probed) {
        probe("ticks", count);
        probe("digits", rom);
      }
    }
  }

  private static final class Pair extends Module {
    final UInt sum = output(4);

    Pair(boolean probed) {
      var left = child(new Counter(probed));
      var right = child(new Counter(probed));
      sum.set(left.word.add(right.word));
      if (probed) {
        probe("first", left);
        probe("operand", right.word);
      }
    }
  }

  @Test
  void eachInstanceHasItsOwnPath() {
    assertThat(Design.strict(() -> new Pair(true)).probes())
        .containsExactly(
            new Probe("first", "left"),
            new Probe("operand", "right.word"),
            new Probe("ticks", "left.count"),
            new Probe("digits", "left.rom"),
            new Probe("ticks", "right.count"),
            new Probe("digits", "right.rom"));
  }

  @Test
  void probesOfDeclaredThingsLeaveTheVerilogAlone() {
    assertThat(Design.strict(() -> new Pair(true)).verilog())
        .isEqualTo(Design.strict(() -> new Pair(false)).verilog());
  }

  @Test
  void aComputedValueKeepsAWireEvenIfNothingReadsIt() {
    var design =
        Sketch.design(
            () -> {
              var doubled = Hdl.input(4).named("in").add(Hdl.input(4).named("again"));
              Hdl.probe("twice", doubled);
            });
    String path = design.probes().get(0).path();
    assertThat(Sketch.text(design)).contains("assign " + path + " = ");
  }

  @Test
  void aNameIsDeclaredOnceInAModule() {
    assertThatThrownBy(
            () ->
                Sketch.design(
                    () -> {
                      Hdl.probe("level", Hdl.input().named("a"));
                      Hdl.probe("level", Hdl.input().named("b"));
                    }))
        .isInstanceOf(DesignException.class)
        .hasMessageContaining("two probes called 'level'");
  }

  @Test
  void aConstantCannotBeProbed() {
    assertThatThrownBy(() -> Sketch.design(() -> Hdl.probe("one", UInt.of(1, 4))))
        .isInstanceOf(DesignException.class)
        .hasMessageContaining("constant");
  }
}
